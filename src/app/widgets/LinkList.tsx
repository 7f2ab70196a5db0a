import type { JSX } from 'preact';
import { Icon, type IconName } from './Icon';

export function LinkList({ links }: { links: [to: string, icon: IconName, text: string][] }): JSX.Element {
  return (
    <ul class="link-list">
      {links.map(([to, icon, text]) => (
        <li key={to}>
          <a href={`#${to}`}>
            <Icon name={icon} />
            <span class="grow">{text}</span>
            <Icon name="next" />
          </a>
        </li>
      ))}
    </ul>
  );
}
