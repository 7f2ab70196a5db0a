import { signal } from '@preact/signals';
import { type Catalogue, type Wording, wordingIn } from '../texts/catalogue';

export const LANGUAGES = { de: 'Deutsch', fr: 'Français', it: 'Italiano', en: 'English' };

export type Language = keyof typeof LANGUAGES;

type Texts = Record<Language, () => Promise<Partial<Catalogue>>>;

/** Home and the logger do without the texts of the checker and the desk, which are half of all. */
const FIRST_SCREEN: Texts = {
  de: async () => (await import('../texts/de/first-screen')).default,
  fr: async () => (await import('../texts/fr/first-screen')).default,
  it: async () => (await import('../texts/it/first-screen')).default,
  en: async () => (await import('../texts/en/first-screen')).default,
};

const WHOLE: Texts = {
  de: async () => (await import('../texts/de')).de,
  fr: async () => (await import('../texts/fr')).fr,
  it: async () => (await import('../texts/it')).it,
  en: async () => (await import('../texts/en')).en,
};

export const language = signal<Language>('en');

/** A signal, so that every component that shows a text follows a change of language. */
export const wording = signal<Wording>(wordingIn({}));

const isLanguage = (code: string): code is Language => code in LANGUAGES;

let inUse = FIRST_SCREEN;
let wanted: { code: Language; from: Texts; spoken: Promise<void> } | undefined;

/** Without a choice, the browser's first language that Hilltop speaks. */
export function speak(chosen: Language | undefined): Promise<void> {
  const code = [chosen ?? '', ...navigator.languages.map((tag) => tag.replace(/-.*/, ''))].find(isLanguage) ?? 'en';
  if (wanted?.code === code && wanted.from === inUse) return wanted.spoken;
  const spoken: Promise<void> = inUse[code]().then(
    (texts) => {
      // A later choice may have loaded sooner.
      if (wanted?.spoken !== spoken) return wanted?.spoken;
      wording.value = wordingIn(texts, code);
      language.value = code;
      document.documentElement.lang = code;
    },
    (cause) => {
      wanted = undefined;
      throw cause;
    },
  );
  wanted = { code, from: inUse, spoken };
  return spoken;
}

/** For every screen that is loaded on demand. */
export function loadAllTexts(): Promise<void> {
  inUse = WHOLE;
  return speak(wanted?.code ?? language.peek());
}

export const t: Wording['t'] = (key, ...values) => wording.value.t(key, ...values);
export const say: Wording['say'] = (phrase) => wording.value.say(phrase);
export const describe: Wording['describe'] = (finding) => wording.value.describe(finding);
export const remedy: Wording['remedy'] = (finding) => wording.value.remedy(finding);
