import { memoize } from '../../lib/memoize';
import type { Band } from '../../radio/band';
import { isCanton } from '../../radio/canton';
import type { Exchange, Qso, SourceLine } from '../../radio/qso';
import { parseTime } from '../../radio/time';
import { MODES } from './vocabulary';

const CLEAN =
  /^(\d{6});(\d{4});(?!ERROR)([A-Z\d/]+);([125-9]);(\d{2,3});(\d{0,4});(\d{2,3});(\d{0,4});([A-Z]{2})?;([A-R]{2}\d\d[A-X]{2});(\d{0,9});N?;N?;N?;D?$/;

/** A night repeats the same calls, locators and numbers in every log. One copy of each saves memory. */
const intern = memoize((text) => text);

/** Reads a record that is exactly as the format wants it. Nearly all are, and they need none of the repairs. */
export function readCleanRecord(source: SourceLine, band: Band | null): Qso | undefined {
  const fields = CLEAN.exec(source.text);
  if (!fields) return undefined;
  const [
    ,
    date = '',
    clock = '',
    call = '',
    mode,
    sentReport = '',
    sentSerial,
    report = '',
    serial,
    exchange,
    locator = '',
    points,
  ] = fields;
  const time = parseTime(date, clock);
  if (time === null) return undefined;

  const sent: Exchange = { report: intern(sentReport) };
  if (sentSerial) sent.serial = intern(sentSerial);
  const received: Exchange = { report: intern(report), locator: intern(locator) };
  if (serial) received.serial = intern(serial);
  if (exchange) received[isCanton(exchange) ? 'canton' : 'other'] = intern(exchange);
  const qso: Qso = { time, call: intern(call), band, mode: MODES[Number(mode)]?.[0] ?? null, sent, received, source };
  if (points) qso.claimedPoints = Number(points);
  return qso;
}
