// One parser for each value of an exchange. The typed line and the file readers share them.
import { isFullLocator, isLocator } from './locator';
import { isDecibelReport } from './mode';

/** Capitals, with Ø as the zero that it stands for. */
export const normaliseWord = (text: string): string => text.trim().toUpperCase().replace(/[Ø∅]/g, '0');

/** In CW, letters stand in for long digits. */
const CUT_NUMBERS: Record<string, string> = { T: '0', O: '0', A: '1', N: '9', E: '5' };

const withoutCutNumbers = (text: string): string => text.replace(/[TOANE]/g, (letter) => CUT_NUMBERS[letter] ?? letter);

/** `59`, `5NN`, `59A`, `5/9`, `59+10` and `-12`. What follows a plus is no part of a report. */
export function parseReport(text: string): string | null {
  const word = normaliseWord(text);
  if (isDecibelReport(word)) return word;
  const bare = word
    .replace(/\+{1,3} ?(\d\d? ?(DB)?)?$/, '')
    .replace(/^([1-5]) ?[/X-] ?([1-9])$/, '$1$2')
    .replace(/^ENN$/, '5NN')
    .trim();
  return /^[1-5][1-9N][1-9NASRM]?$/.test(bare) ? bare.replaceAll('N', '9') : null;
}

/** `007`, `#7`, and cut numbers such as `TT7` and `1TN`. Letters alone are a serial only in the form `TTA`. */
export function parseSerial(text: string): string | null {
  const word = normaliseWord(text).replace(/^(#|NR\.?) ?/, '');
  if (/^\d+$/.test(word)) return word;
  const isCut = /^[\dTOANE]{2,4}$/.test(word) && /\d|^TT[ANE]$/.test(word);
  return isCut ? withoutCutNumbers(word) : null;
}

/** A regular DOK: `T07`, also as `T7`, `T 07`, `T-07` and `TO7`. Special DOKs have no fixed shape. */
export function parseDok(text: string): string | null {
  const [, district, number] = /^([A-Z])[ -]?([\dO]?\d|\dO)$/.exec(normaliseWord(text)) ?? [];
  return district && number ? district + number.replaceAll('O', '0').padStart(2, '0') : null;
}

/** A SOTA reference: `HB/UR-012`, also as `HB/UR012` and `HB/UR-12`. */
export function parseSummit(text: string): string | null {
  const [, region, short, full] = /^([A-Z\d]{1,4}\/[A-Z]{2})(?:-(\d{1,3})|(\d{3}))$/.exec(normaliseWord(text)) ?? [];
  return region ? `${region}-${(short ?? full ?? '').padStart(3, '0')}` : null;
}

/** Each place of a locator takes only letters or only digits, so `J040OM` and `JO4OOM` are JO40OM. */
export function parseLocator(text: string): string | null {
  const word = normaliseWord(text);
  if (isLocator(word)) return word;
  const letters = (part: string) => part.replaceAll('0', 'O');
  const meant = letters(word.slice(0, 2)) + word.slice(2, 4).replaceAll('O', '0') + letters(word.slice(4));
  // Only Europe's fields, because the same change would turn calls such as K0OOAB into locators.
  return /^[IJK][NO]/.test(meant) && meant.length === 6 && isFullLocator(meant) ? meant : null;
}
