import { signal } from '@preact/signals';
import type { Catalogue } from '../../texts/catalogue';
import { createTranslator, type Translator } from '../../texts/translator';

export const LANGUAGES = { de: 'Deutsch', fr: 'Français', it: 'Italiano', en: 'English' };

export type Language = keyof typeof LANGUAGES;

type Texts = Record<Language, () => Promise<Partial<Catalogue>>>;

/** Home and the logger do without the texts of the other screens, which are most of all. */
const FIRST_SCREEN: Texts = {
  de: async () => (await import('../../texts/de/first-screen')).default,
  fr: async () => (await import('../../texts/fr/first-screen')).default,
  it: async () => (await import('../../texts/it/first-screen')).default,
  en: async () => (await import('../../texts/en/first-screen')).default,
};

const WHOLE: Texts = {
  de: async () => (await import('../../texts/de')).de,
  fr: async () => (await import('../../texts/fr')).fr,
  it: async () => (await import('../../texts/it')).it,
  en: async () => (await import('../../texts/en')).en,
};

export const language = signal<Language>('en');

/** A signal, so that every component that shows a text follows a change of language. */
export const translator = signal<Translator>(createTranslator({}));

const isLanguage = (code: string): code is Language => code in LANGUAGES;

let inUse = FIRST_SCREEN;
let wanted: { code: Language; from: Texts; loaded: Promise<void> } | undefined;

/** Without a choice, the browser's first language that Hilltop has. */
export function setLanguage(chosen: Language | undefined): Promise<void> {
  const code = [chosen ?? '', ...navigator.languages.map((tag) => tag.replace(/-.*/, ''))].find(isLanguage) ?? 'en';
  if (wanted?.code === code && wanted.from === inUse) return wanted.loaded;
  const loaded: Promise<void> = inUse[code]().then(
    (texts) => {
      // A later choice may have loaded sooner.
      if (wanted?.loaded !== loaded) return wanted?.loaded;
      translator.value = createTranslator(texts, code);
      language.value = code;
      document.documentElement.lang = code;
    },
    (cause) => {
      wanted = undefined;
      throw cause;
    },
  );
  wanted = { code, from: inUse, loaded };
  return loaded;
}

/** For every screen that is loaded on demand. */
export function loadAllTexts(): Promise<void> {
  inUse = WHOLE;
  return setLanguage(wanted?.code ?? language.peek());
}

export const t: Translator['t'] = (key, ...values) => translator.value.t(key, ...values);
export const phraseText: Translator['phraseText'] = (phrase) => translator.value.phraseText(phrase);
export const describe: Translator['describe'] = (finding) => translator.value.describe(finding);
export const remedy: Translator['remedy'] = (finding) => translator.value.remedy(finding);
