import type { English, en } from './en';

/** Every language has every text. `{call}` stands for a value; `{count|QSO|QSOs}` picks a word by a number. */
export type Catalogue = Record<keyof typeof en, string>;

export type TextKey = keyof English;

type NameIn<Placeholder> = Placeholder extends `${infer Name}|${string}` ? Name : Placeholder;

type Placeholders<Text> = Text extends `${string}{${infer Inside}}${infer Rest}`
  ? NameIn<Inside> | Placeholders<Rest>
  : never;

/** The argument that a text needs, if it needs one. */
export type TextValues<Key extends TextKey> = [Placeholders<English[Key]>] extends [never]
  ? [values?: undefined]
  : [values: Record<Placeholders<English[Key]>, string | number>];

/** A finding's text is `finding.<code>`, and its optional remedy `remedy.<code>`. */
export type FindingCode = { [Key in TextKey]: Key extends `finding.${infer Code}` ? Code : never }[TextKey];

export type FindingValues<Code extends FindingCode> = TextValues<`finding.${Code}` & TextKey>;

/** A text that pure code names and a screen puts into words. */
export interface Phrase {
  key: TextKey;
  values?: Record<string, string | number>;
}

export const phrase = <Key extends TextKey>(key: Key, ...[values]: TextValues<Key>): Phrase => ({ key, values });
