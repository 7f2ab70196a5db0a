/** Finished HTML. Any plain string beside it is text, and is escaped on its way in. */
export interface Markup {
  html: string;
}

const escaped = (text: string | number): string =>
  String(text).replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);

export function element(
  name: string,
  attributes: Record<string, string | number>,
  ...children: (Markup | Markup[] | string | null)[]
): Markup {
  const opening = [name, ...Object.entries(attributes).map(([key, value]) => `${key}="${escaped(value)}"`)].join(' ');
  const inside = children.flat().map((child) => (typeof child === 'string' ? escaped(child) : (child?.html ?? '')));
  return { html: `<${opening}>${inside.join('')}</${name}>` };
}
