import type { Rules } from '../contests/rule-set';
import { bandAt } from '../radio/band';
import { isReport, type Mode, modeClass, splitJoinedReport } from '../radio/mode';
import type { Word } from './words';

const isNumber = ({ meaning, typed }: Word): boolean =>
  meaning === 'unknown' && (/^\d{1,5}$/.test(typed) || isReport(typed));

/** Nobody logs a station that is unreadable, so 21 is a serial and 14025 a frequency. */
const isReadable = (typed: string): boolean => !/^[12]/.test(typed);

/** In kHz. `14025` and `14.025` are the same. */
export function readFrequency(word: string, words: readonly Word[], rules: Rules): string | false {
  const hasPoint = /^\d+[.,]\d+$/.test(word);
  if (!hasPoint && !/^\d{4,8}$/.test(word)) return false;
  const figure = Number(word.replace(',', '.'));
  const inBand = (hasPoint ? [Math.round(figure * 1e4) / 10, figure] : [figure]).filter((khz) => bandAt(khz));
  const own = inBand.find((khz) => rules.bands.some((band) => band === bandAt(khz)));
  if (words.length === 1) return String(own ?? (hasPoint || word.length > 4 ? inBand[0] : undefined) ?? '');
  // Beside a call, a whole number is a time or the serial, unless it is too long for that or the serial is there too.
  const hasSerial = words.some((other) => other.typed !== word && isNumber(other) && !/^5.[9N]?$/.test(other.typed));
  const isFrequency = hasPoint || word.length > 4 || (rules.exchange[0] === 'serial' && hasSerial);
  return isFrequency && String(own ?? '');
}

function splitJoined(words: Word[], mode: Mode, takesDok: boolean): void {
  for (const [index, { meaning, typed }] of words.entries()) {
    if (meaning !== 'unknown' || !isReadable(typed)) continue;
    const withDok = takesDok ? /^(5[1-9N][9N]?)([A-Z]\d\d)$/.exec(typed)?.slice(1) : undefined;
    const [report, rest] = withDok ?? splitJoinedReport(typed, mode) ?? [];
    if (!report || !rest) continue;
    words.splice(
      index,
      1,
      { typed: report, meaning: 'unknown', value: report },
      { typed: rest, meaning: withDok ? 'dok' : 'serial', value: rest },
    );
    return;
  }
}

/** Tells reports from the serial. At most two words become reports. */
export function readNumbers(words: Word[], rules: Rules, mode: Mode): void {
  const takesDok = rules.exchange.includes('dok');
  splitJoined(words, mode, takesDok);
  const numbers = words.filter(isNumber);
  const digitsOnly = numbers.filter(({ typed }) => /^\d+$/.test(typed));
  const isPhone = modeClass(mode) === 'phone';
  const hasRst = !isPhone && numbers.some(({ typed }) => /^[3-5].[9N]$/.test(typed));
  // On the air 123 is a serial, although it has the shape of a report. So is 345 on phone, and 45 beside 599.
  const isLikelyReport = ({ typed }: Word) =>
    isReport(typed) && isReadable(typed) && (typed.length === 2 ? !hasRst : !isPhone || typed.endsWith('99'));
  const mayBeDok = (word: Word) => word.meaning === 'dok' || (word.meaning === 'unknown' && !isNumber(word));
  const isSerialDue =
    rules.exchange[0] === 'serial' || numbers.length > 2 || (takesDok && numbers.length > 1 && !words.some(mayBeDok));
  const serial = digitsOnly.findLast((word) => !isLikelyReport(word)) ?? (isSerialDue ? digitsOnly.at(-1) : undefined);
  if (serial && !words.some(({ meaning }) => meaning === 'serial')) serial.meaning = 'serial';
  const reports = numbers.filter(({ meaning, typed }) => meaning === 'unknown' && isReport(typed) && isReadable(typed));
  for (const word of reports.slice(0, 2)) {
    Object.assign(word, { meaning: 'report', value: word.typed.replaceAll('N', '9') });
  }
}
