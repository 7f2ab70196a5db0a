import { assignPresent } from '../../lib/values';
import type { Band } from '../../radio/band';
import { looksLikeCall } from '../../radio/call-sign';
import { isCanton } from '../../radio/canton';
import { isFullLocator, isLocator } from '../../radio/locator';
import { splitJoinedReport } from '../../radio/mode';
import type { Exchange, Qso, SourceLine } from '../../radio/qso';
import { parseClock, parseDate } from '../../radio/time';
import { valuesIn } from '../exchange-words';
import type { ParseContext } from '../parse-context';
import { wordsOf } from '../plain-text';
import { blankQso, readMode, readTime } from '../qso-values';
import { MODES } from './vocabulary';

const FIELDS = 15;

/** Several records where a line end was lost between them. */
export const recordsOn = (source: SourceLine): SourceLine[] =>
  source.text
    .replace(/; ?D? ?(?=\d{6};\d{4};[\d/]{0,3}[A-Z])/gi, '$&\n')
    .split('\n')
    .map((text) => ({ ...source, text }));

function fieldsOf(text: string): string[] {
  const separator = [';', '\t', ','].find((char) => text.split(char, 3).length === 3) ?? ';';
  return text.split(separator).map((field) => field.replaceAll('"', '').trim().replace(/^-+$/, '').toUpperCase());
}

function readModeCode(qso: Qso, code: string, context: ParseContext): void {
  const [mine, theirs] = MODES[/^0?\d$/.test(code) ? Number(code) : -1] ?? [code];
  readMode(qso, mine ?? '', context);
  if (theirs) qso.theirMode = theirs;
}

function readReportAndSerial(
  qso: Qso,
  report: string,
  serial: string,
  source: SourceLine,
  context: ParseContext,
): Exchange {
  const joined = serial ? null : splitJoinedReport(report.replace(' ', ''), qso.mode);
  if (joined) context.deviation('report-joined', source, report);
  const [, digits, mark] = /^(\d+) ?[/\\-] ?(.*)$/.exec(serial) ?? [];
  if (digits) context.deviation('serial-marked', source, serial);
  return assignPresent<Exchange>(
    {},
    { report: joined?.[0] ?? report, serial: joined?.[1] ?? digits ?? serial, other: mark },
  );
}

/** Takes a word out of the first field that holds one, whether alone or beside that field's own value. */
function pull(fields: string[], order: number[], fits: (word: string) => boolean): [word: string, at: number] | [] {
  for (const at of order) {
    const words = valuesIn(fields[at] ?? '');
    const word = words.find(fits);
    if (!word) continue;
    fields[at] = words.filter((other) => other !== word).join(' ');
    return [word, at];
  }
  return [];
}

const [CALL, SENT_SERIAL, REPORT, SERIAL, EXCHANGE, LOCATOR, POINTS] = [2, 5, 6, 7, 8, 9, 10];

function readExchanges(qso: Qso, fields: string[], source: SourceLine, context: ParseContext): void {
  const [canton, cantonAt] = pull(fields, [EXCHANGE, SERIAL, LOCATOR, REPORT, POINTS, 11, 12, 13, 14, 15], isCanton);
  const closedUp = fields[LOCATOR]?.replaceAll(' ', '') ?? '';
  if (isFullLocator(closedUp)) fields[LOCATOR] = closedUp;
  const hasOwnLocator = /^[A-Z]/.test(fields[LOCATOR] ?? '');
  const [locator, locatorAt = LOCATOR] = hasOwnLocator
    ? pull(fields, [LOCATOR], isLocator)
    : pull(fields, [EXCHANGE, SERIAL, POINTS], isFullLocator);
  const [myCanton] = pull(fields, [SENT_SERIAL], isCanton);
  if (canton && cantonAt !== EXCHANGE) context.deviation('value-misplaced', source, canton);
  if (locator && locatorAt !== LOCATOR) context.deviation('value-misplaced', source, locator);
  if (myCanton) context.deviation('value-misplaced', source, myCanton);

  const field = (at: number) => fields[at] ?? '';
  qso.sent = assignPresent(readReportAndSerial(qso, field(4), field(SENT_SERIAL), source, context), {
    canton: myCanton,
  });
  const received = readReportAndSerial(qso, field(REPORT), field(SERIAL), source, context);
  // A field too few or too many moves the points along with the locator.
  const isShifted = fields.length !== FIELDS && locatorAt !== LOCATOR && /^\d+$/.test(field(locatorAt + 1));
  const pointsAt = isShifted ? locatorAt + 1 : POINTS;
  if (/^\d{1,9}$/.test(field(pointsAt))) qso.claimedPoints = Number(field(pointsAt));
  const besideLocator = locator && pointsAt !== LOCATOR ? field(LOCATOR) : '';
  qso.received = assignPresent(received, {
    canton,
    locator: locator ?? field(LOCATOR),
    other: wordsOf([received.other, field(EXCHANGE), besideLocator].join(' ')).join(' '),
  });
  assignPresent(qso, {
    note: fields
      .slice(FIELDS - 1)
      .filter((text) => text && !/^[DN]$/.test(text))
      .join(' '),
  });
}

/** Reads a record however it deviates from the format. A line that is not a record is reported. */
export function readRecord(source: SourceLine, band: Band | null, context: ParseContext): Qso | undefined {
  const fields = fieldsOf(source.text);
  if (!fields.some(Boolean)) {
    context.deviation('record-empty', source);
    return undefined;
  }
  const [, bareCall, canton] = /^(\S+) +(\w\w)$/.exec(fields[CALL] ?? '') ?? [];
  if (bareCall && isCanton(canton) && fields[EXCHANGE] === '') {
    [fields[CALL], fields[EXCHANGE]] = [bareCall, canton];
    context.deviation('value-misplaced', source, canton);
  }
  const [date = '', clock = '', call = '', mode = ''] = fields;
  const hasTime = parseDate(date) !== null || parseClock(clock) !== null;
  const isInPlace = looksLikeCall(call) || call === 'ERROR' || (hasTime && !/^\d+$/.test(call));
  if (fields.length < 3 || !isInPlace) {
    context.unreadable(source);
    return undefined;
  }
  if (fields.length !== FIELDS) context.deviation('record-shape', source);
  const qso = { ...blankQso(source), band };
  if (call === 'ERROR') qso.isVoid = true;
  else qso.call = call;
  readTime(qso, date, clock, context);
  readModeCode(qso, mode, context);
  readExchanges(qso, fields, source, context);
  return qso;
}
