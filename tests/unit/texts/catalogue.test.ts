import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import type { Catalogue } from '../../../src/texts/catalogue';
import { de } from '../../../src/texts/de';
import { radio as deRadio } from '../../../src/texts/de/radio';
import { en } from '../../../src/texts/en';
import { radio as enRadio } from '../../../src/texts/en/radio';
import { fr } from '../../../src/texts/fr';
import { radio as frRadio } from '../../../src/texts/fr/radio';
import { it as italian } from '../../../src/texts/it';
import { radio as itRadio } from '../../../src/texts/it/radio';
import { createTranslator } from '../../../src/texts/translator';

const CATALOGUES: Record<string, Catalogue> = {
  en: { ...en, ...enRadio },
  de: { ...de, ...deRadio },
  fr: { ...fr, ...frRadio },
  it: { ...italian, ...itRadio },
};
const KEYS = Object.keys(CATALOGUES.en) as (keyof Catalogue)[];

/** Only `{name}` shows a value. Whether a word also changes with it is up to each language. */
const shownIn = (text: string) => [...new Set(text.match(/(?<=\{)\w+(?=\})/g))].sort();
const namedIn = (text: string) => [...new Set(text.match(/(?<=\{)\w+/g))];

describe.each(Object.entries(CATALOGUES))('the catalogue in %s', (language, catalogue) => {
  const keysWhere = (isFaulty: (text: string, english: string) => boolean) =>
    KEYS.filter((key) => isFaulty(catalogue[key], CATALOGUES.en[key]));

  it('shows the same values as the English, and asks for no other', () => {
    expect(keysWhere((text, english) => shownIn(text).join() !== shownIn(english).join())).toEqual([]);
    expect(keysWhere((text, english) => namedIn(text).some((name) => !namedIn(english).includes(name)))).toEqual([]);
  });

  it('has no placeholder that is left half written', () => {
    const { phraseText } = createTranslator(catalogue, language);
    expect(KEYS.filter((key) => /[{|}]/.test(phraseText({ key })))).toEqual([]);
  });

  it('has no empty text, and no ß', () => {
    expect(keysWhere((text) => text.trim() === '')).toEqual([]);
    expect(keysWhere((text) => text.includes('ß'))).toEqual([]);
  });

  it('names seven weekdays and twelve months', () => {
    expect(new Set(catalogue['time.weekdays'].split(' ')).size).toBe(7);
    expect(new Set(catalogue['time.months'].split(' ')).size).toBe(12);
  });
});

it('has each key in one file only, so that no text hides another', async () => {
  const names = readdirSync('src/texts/en').map((file) => file.replace('.ts', ''));
  const keysOf = async (name: string) => Object.keys((await import(`../../../src/texts/en/${name}.ts`))[name]);
  const keys = (
    await Promise.all(names.filter((name) => !['index', 'first-screen'].includes(name)).map(keysOf))
  ).flat();
  expect(keys).toEqual(expect.arrayContaining(KEYS));
  expect(keys.filter((key, index) => keys.indexOf(key) !== index)).toEqual([]);
});

it.each([
  ['en', ['0 sessions', '1 session', '2 sessions']],
  ['de', ['0 Durchgänge', '1 Durchgang', '2 Durchgänge']],
  ['fr', ['0 session', '1 session', '2 sessions']],
  ['it', ['0 sessioni', '1 sessione', '2 sessioni']],
])('counts 0, 1 and 2 in %s', (language, expected) => {
  const { t } = createTranslator(CATALOGUES[language] ?? {}, language);
  expect([0, 1, 2].map((count) => t('targets.nights', { count }))).toEqual(expected);
});
