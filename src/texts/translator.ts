import type { Phrase, TextKey, TextValues } from './catalogue';
import type { Finding } from './finding';

export interface Translator {
  t<Key extends TextKey>(key: Key, ...values: TextValues<Key>): string;
  phraseText(phrase: Phrase): string;
  describe(finding: Finding): string;
  remedy(finding: Finding): string | undefined;
}

/** For a finding that more text follows. One that ends in a quoted value has no full stop of its own. */
export const asSentence = (text: string): string => (/[.?!…]$/.test(text) ? text : `${text}.`);

export function createTranslator(catalogue: Partial<Record<TextKey, string>>, language = 'en'): Translator {
  // French says “0 point”.
  const isSingular = (value: string | number): boolean => value === 1 || (value === 0 && language === 'fr');
  // A list of what a file loses is one value, with a key for each name in it.
  const withDetailsNamed = (text: string): string =>
    text.replace(/\{(detail\.\w+)\}/g, (_, key: TextKey) => catalogue[key] ?? key);
  const phraseText = ({ key, values }: Phrase): string =>
    (catalogue[key] ?? key).replace(
      /\{(\w+)(?:\|([^|}]*)\|([^}]*))?\}/g,
      (_, name: string, one?: string, many?: string) => {
        const value = values?.[name] ?? '';
        return (one === undefined ? withDetailsNamed(String(value)) : isSingular(value) ? one : many) ?? '';
      },
    );
  return {
    phraseText,
    t: (key, ...[values]) => phraseText({ key, values }),
    describe: ({ code, values }) => phraseText({ key: `finding.${code}` as TextKey, values }),
    remedy: ({ code, values }) =>
      `remedy.${code}` in catalogue ? phraseText({ key: `remedy.${code}` as TextKey, values }) : undefined,
  };
}
