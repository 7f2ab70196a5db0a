import { signal } from '@preact/signals';
import { type Catalogue, type Wording, wordingIn } from '../texts/catalogue';

export const LANGUAGES = { de: 'Deutsch', fr: 'Français', it: 'Italiano', en: 'English' };

export type Language = keyof typeof LANGUAGES;

const catalogues: Record<Language, () => Promise<Catalogue>> = {
  de: async () => (await import('../texts/de')).de,
  fr: async () => (await import('../texts/fr')).fr,
  it: async () => (await import('../texts/it')).it,
  en: async () => (await import('../texts/en')).en,
};

export const language = signal<Language>('en');

/** A signal, so that every component that shows a text follows a change of language. */
export const wording = signal<Wording>(wordingIn({}));

const isLanguage = (code: string): code is Language => code in catalogues;

let wanted: Language | undefined;

/** Without a choice, the browser's first language that Hilltop speaks. */
export async function speak(chosen: Language | undefined): Promise<void> {
  const code = [chosen ?? '', ...navigator.languages.map((tag) => tag.replace(/-.*/, ''))].find(isLanguage) ?? 'en';
  wanted = code;
  const texts = await catalogues[code]();
  // A later choice may have loaded sooner.
  if (code !== wanted) return;
  wording.value = wordingIn(texts, code);
  language.value = code;
  document.documentElement.lang = code;
}

export const t: Wording['t'] = (key, ...values) => wording.value.t(key, ...values);
export const say: Wording['say'] = (phrase) => wording.value.say(phrase);
export const describe: Wording['describe'] = (finding) => wording.value.describe(finding);
export const remedy: Wording['remedy'] = (finding) => wording.value.remedy(finding);
