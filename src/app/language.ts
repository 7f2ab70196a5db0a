import { signal } from '@preact/signals';
import { type Catalogue, type Wording, wordingIn } from '../texts/catalogue';

export const LANGUAGES = { de: 'Deutsch', fr: 'Français', it: 'Italiano', en: 'English' };

export type Language = keyof typeof LANGUAGES;

const catalogues = import.meta.glob<Record<string, Catalogue>>('../texts/*/index.ts');

export const language = signal<Language>('en');

/** A signal, so that every component that shows a text follows a change of language. */
export const wording = signal<Wording>(wordingIn({}));

const isLanguage = (code: string): code is Language => `../texts/${code}/index.ts` in catalogues;

/** Without a choice, the browser's first language that Hilltop speaks. */
export async function speak(chosen: Language | undefined): Promise<void> {
  const code = [chosen ?? '', ...navigator.languages.map((tag) => tag.slice(0, 2))].find(isLanguage) ?? 'en';
  const texts = await catalogues[`../texts/${code}/index.ts`]?.();
  wording.value = wordingIn(texts?.[code] ?? {});
  language.value = code;
  document.documentElement.lang = code;
}

export const t: Wording['t'] = (key, ...values) => wording.value.t(key, ...values);
export const say: Wording['say'] = (phrase) => wording.value.say(phrase);
export const describe: Wording['describe'] = (finding) => wording.value.describe(finding);
export const remedy: Wording['remedy'] = (finding) => wording.value.remedy(finding);
