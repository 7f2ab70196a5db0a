import type { Rules } from '../contests/rule-set';
import { type Band, bandAt, isHf, parseBand } from '../radio/band';
import { looksLikeCall } from '../radio/call-sign';
import { isCanton } from '../radio/canton';
import { completeLocator, isLocator } from '../radio/locator';
import { isReport, type Mode, modeClass, parseMode, splitJoinedReport } from '../radio/mode';
import { parseClock } from '../radio/time';

export type Meaning =
  | 'call'
  | 'counterStation'
  | 'locator'
  | 'canton'
  | 'dok'
  | 'serial'
  | 'report'
  | 'time'
  | 'mode'
  | 'band'
  | 'frequency'
  | 'unknown';

/** One word of the typed line, and what it was taken for. */
export interface Word {
  typed: string;
  meaning: Meaning;
  value: string;
}

/** Fewer than ADIF knows: T10 and Q15 are modes there, but DOKs on the air. */
const MODE_WORD = /^(CW|SSB|USB|LSB|FM|AM|RTTY|B?PSK\d*|FT[48]|JT65|JT9|Q65|MSK144|SSTV|ATV)$/;
const BAND_WORD = /^\d+([.,]\d+)?(M|CM|MM|G|GHZ|MHZ)$/;
const LOCATOR_TAIL = /^\d\d[A-X]{2}$/;

export const splitLine = (line: string): string[] => line.toUpperCase().split(/\s+/).filter(Boolean);

/** Gives each word of a line its meaning. What fits nowhere, or comes twice, is `unknown`. */
export function readWords(line: string, rules: Rules, band: Band, mode: Mode): Word[] {
  const words = splitLine(line).map((typed): Word => ({ typed, meaning: 'unknown', value: typed }));
  const has = (meaning: Meaning) => words.some((word) => word.meaning === meaning);
  const unknown = () => words.filter((word) => word.meaning === 'unknown');
  /** Gives a meaning that is still free to the first unknown word that can have it. */
  const find = (meaning: Meaning, read: (typed: string) => string | false | null | undefined): string | undefined => {
    for (const word of has(meaning) ? [] : unknown()) {
      const value = read(word.typed);
      if (value) return Object.assign(word, { meaning, value }).value;
    }
    return undefined;
  };
  const serialLeads = rules.exchange[0] === 'serial';

  if (words.length === 1) {
    find('frequency', (typed) => readFrequency(typed, rules));
    find('band', (typed) => /^\d{3,4}$/.test(typed) && rules.bands.length > 1 && ownBand(typed, rules));
  }
  find('time', (typed) => {
    const isTime = typed.includes(':') || (!serialLeads && typed === words[0]?.typed && typed.length === 4);
    return isTime && parseClock(typed) !== null && typed.replace(/^(\d\d)(\d\d)$/, '$1:$2');
  });
  const modeNow = find('mode', (typed) => MODE_WORD.test(typed) && parseMode(typed)) ?? mode;
  // 13CM is a band where the log has that band, and the end of a locator elsewhere.
  const bandWord = find(
    'band',
    (typed) => BAND_WORD.test(typed) && (LOCATOR_TAIL.test(typed) ? ownBand(typed, rules) : parseBand(typed)),
  );
  // A slash in front forces a call: /HB90AB would otherwise be a locator.
  find('call', (typed) => typed.startsWith('/') && typed.slice(1));

  const takesDok = rules.exchange.includes('dok');
  // On HF, where no locator is exchanged beside it, 25MR is a special DOK.
  if (rules.exchange.includes('locator') && !(takesDok && isHf((bandWord as Band | undefined) ?? band))) {
    find('locator', (typed) => (isLocator(typed) ? typed : completeLocator(typed, rules.entry.station.locator ?? '')));
  }
  if (rules.exchange.includes('canton')) find('canton', (typed) => isCanton(typed) && typed);

  const couldBeCall = (typed: string) => !(has('locator') && isLocator(typed));
  find('call', (typed) => looksLikeCall(typed) && couldBeCall(typed) && typed);
  if (rules.asks.includes('counterStation')) find('counterStation', (typed) => looksLikeCall(typed) && typed);
  readNumbers(words, rules, modeNow);
  // Special-event calls take every shape, and a half-copied one has gaps.
  find(
    'call',
    (typed) => /^\d?[A-Z?][A-Z\d/?]{2,}$/.test(typed) && !/^[A-Z]\d\d$/.test(typed) && couldBeCall(typed) && typed,
  );
  if (takesDok)
    find('dok', (typed) => /^[A-Z\d]*[A-Z][A-Z\d]*$/.test(typed) && (has('call') || /\d/.test(typed)) && typed);
  return words;
}

function ownBand(typed: string, rules: Rules): Band | null {
  const band = parseBand(typed);
  return band && rules.bands.includes(band) ? band : null;
}

/** In kHz. `14025` and `14.025` are the same; a whole number is a frequency only where the rules ask for one. */
function readFrequency(typed: string, rules: Rules): string | false {
  if (!(/^\d+[.,]\d+$/.test(typed) || (/^\d{4,6}$/.test(typed) && rules.asks.includes('frequency')))) return false;
  const figure = Number(typed.replace(',', '.'));
  const readings = /[.,]/.test(typed) ? [Math.round(figure * 1e4) / 10, figure] : [figure];
  const inBand = readings.filter((khz) => bandAt(khz));
  const khz = inBand.find((reading) => rules.bands.some((band) => band === bandAt(reading))) ?? inBand[0];
  return khz !== undefined && String(khz);
}

/** Tells reports from the serial. At most two words become reports. */
function readNumbers(words: Word[], rules: Rules, mode: Mode): void {
  const joined = words.find(({ meaning, typed }) => meaning === 'unknown' && splitJoinedReport(typed, mode));
  const halves = joined && splitJoinedReport(joined.typed, mode);
  if (joined && halves) {
    const [report, serial] = halves;
    words.splice(
      words.indexOf(joined),
      1,
      { typed: report, meaning: 'report', value: report },
      { typed: serial, meaning: 'serial', value: serial },
    );
  }
  const numbers = words.filter(
    ({ meaning, typed }) => meaning === 'unknown' && (/^\d{1,5}$/.test(typed) || isReport(typed)),
  );
  const digitsOnly = numbers.filter(({ typed }) => /^\d+$/.test(typed));
  // On the air 123 is a serial, although it has the shape of a report, and so is 345 on phone.
  const isLikelyReport = ({ typed }: Word) =>
    isReport(typed) && (typed.length === 2 || typed.endsWith('99') || (typed >= '3' && modeClass(mode) !== 'phone'));
  const serial =
    digitsOnly.findLast((word) => !isLikelyReport(word)) ??
    (rules.exchange[0] === 'serial' || numbers.length > 2 ? digitsOnly.at(-1) : undefined);
  if (serial && !halves) serial.meaning = 'serial';
  const reports = numbers.filter((word) => word.meaning === 'unknown' && isReport(word.typed));
  for (const word of reports.slice(0, halves ? 1 : 2)) {
    Object.assign(word, { meaning: 'report', value: word.typed.replaceAll('N', '9') });
  }
}
