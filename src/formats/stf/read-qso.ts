import { assignPresent } from '../../lib/values';
import { looksLikeCall } from '../../radio/call-sign';
import type { Qso, SourceLine } from '../../radio/qso';
import { addWords, NOTHING } from '../exchange-words';
import type { ParseContext } from '../parse-context';
import { wordsOf } from '../plain-text';
import { blankQso, readMode, readTime, setBand, setFrequency } from '../qso-values';
import { BANDS_BY_NUMBER, VOID_MARK } from './vocabulary';

export const KNOWN_COLUMN = /^(Date|Time|Band|Freq|Mode|Call|[SR]Rst|(Sent|Rcvd)[23]?|Pts|Worked)$/i;

function readBand(qso: Qso, source: SourceLine, number: string, frequency: string, context: ParseContext): void {
  const [byBand, byFrequency] = [BANDS_BY_NUMBER.get(number), BANDS_BY_NUMBER.get(frequency)];
  if (byFrequency && !number) setBand(qso, frequency, byFrequency);
  else setFrequency(qso, frequency || (byBand ? '' : number));
  if (byBand && !(number === '6' && qso.band === '6cm')) setBand(qso, number, byBand);
  if (number === '6' && !frequency) context.deviation('band-inferred', source, '6 = 6 m');
}

export function readQso(source: SourceLine, columns: string[], context: ParseContext): Qso | undefined {
  const isVoid = source.text.startsWith('#');
  const words = wordsOf(source.text.slice(isVoid ? VOID_MARK.length : 0));
  const cells = new Map(
    columns.map((name, at) => [name.toUpperCase(), words[at] === NOTHING ? '' : (words[at] ?? '')]),
  );
  const cell = (name: string) => cells.get(name)?.toUpperCase() ?? '';
  const parts = (...names: string[]) => wordsOf(names.map(cell).join(' ').replaceAll('_', ' '));
  const qso = { ...blankQso(source), call: cell('CALL') };
  // Where a column is missing and the call is not in its place, there is no telling which value is which.
  if (!looksLikeCall(qso.call) && words.length !== columns.length) {
    context.unreadable(source);
    return undefined;
  }
  const surplus = words.splice(columns.length).join(' ');
  // A word or two may be a remark. More is another QSO, where a line end was lost.
  const isJoined = wordsOf(surplus).length > 2;
  if (isJoined) context.unreadable({ ...source, text: surplus });
  if (surplus || words.length !== columns.length) context.deviation('record-shape', source);
  readTime(qso, cell('DATE'), cell('TIME'), context);
  readBand(qso, source, cell('BAND'), cell('FREQ'), context);
  readMode(qso, cell('MODE'), context);
  addWords(assignPresent(qso.sent, { report: cell('SRST') }), parts('SENT', 'SENT2', 'SENT3'));
  addWords(assignPresent(qso.received, { report: cell('RRST') }), parts('RCVD', 'RCVD2', 'RCVD3'));
  return assignPresent(qso, {
    isVoid: isVoid || undefined,
    counterStation: cell('WORKED'),
    claimedPoints: /^\d{1,9}$/.test(cell('PTS')) ? Number(cell('PTS')) : undefined,
    leftover: isJoined ? undefined : surplus,
    foreign: columns
      .filter((name) => !KNOWN_COLUMN.test(name))
      .map((name) => ({ format: 'stf', name, value: cells.get(name.toUpperCase()) ?? '' }))
      .filter(({ value }) => value),
  });
}
