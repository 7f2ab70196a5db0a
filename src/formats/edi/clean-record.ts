// Nearly every record is as the format wants it, and a manager's desk reads many thousand of them.
// So these are read in one pass, and the values that they all repeat are made only once.
import type { Band } from '../../radio/band';
import { isCanton } from '../../radio/canton';
import type { Exchange, Place, Qso } from '../../radio/qso';
import { remember, shared } from '../../radio/remember';
import { HOUR, MINUTE, parseDate } from '../../radio/time';
import { MODES } from './vocabulary';

const CLEAN =
  /^\d{6};(?:[01]\d|2[0-3])[0-5]\d;(?!ERROR)[A-Z\d/]+;[125-9];\d{2,3};\d{0,4};\d{2,3};\d{0,4};(?:[A-Z]{2})?;[A-R]{2}\d\d[A-X]{2};\d{0,9};N?;N?;N?;D?$/;

const [ZERO, SEPARATOR] = ['0'.charCodeAt(0), ';'.charCodeAt(0)];

const midnightOf = remember((date: number) => parseDate(String(date).padStart(6, '0')));

/** By their value behind a leading 1, which tells 007 from 7. */
const DIGIT_TEXTS = new Array<string | undefined>(20_000).fill(undefined);

/** By a hash. Calls and locators are mostly found here, which is quicker than asking `shared`. */
const RECENT_TEXTS = new Array<string>(65_521).fill('');

/** Takes the fields of a clean record from left to right. */
class Fields {
  private readonly record: string;
  private at = 0;

  constructor(record: string) {
    this.record = record;
  }

  get isEmpty(): boolean {
    return this.record.charCodeAt(this.at) === SEPARATOR;
  }

  number(leadingDigit = 0): number {
    let value = leadingDigit;
    for (; !this.isEmpty; this.at++) value = value * 10 + this.record.charCodeAt(this.at) - ZERO;
    this.at++;
    return value;
  }

  digits(): string {
    const key = this.number(1);
    DIGIT_TEXTS[key] ??= String(key).slice(1);
    return DIGIT_TEXTS[key];
  }

  text(): string {
    const start = this.at;
    let hash = 0;
    for (; !this.isEmpty; this.at++) hash = (hash * 37 + this.record.charCodeAt(this.at)) % RECENT_TEXTS.length;
    const text = this.record.slice(start, this.at++);
    if (RECENT_TEXTS[hash] !== text) RECENT_TEXTS[hash] = shared(text);
    return RECENT_TEXTS[hash] ?? text;
  }
}

export function readCleanRecord(place: Place, band: Band | null): Qso | undefined {
  if (!CLEAN.test(place.text)) return undefined;
  const fields = new Fields(place.text);
  const midnight = midnightOf(fields.number());
  if (midnight === null) return undefined;
  const clock = fields.number();
  const call = fields.text();
  const mode = MODES[fields.number()]?.[0] ?? null;
  const sentReport = fields.digits();
  const sentSerial = fields.digits();
  const report = fields.digits();
  const serial = fields.digits();
  const exchange = fields.text();
  const locator = fields.text();

  const time = midnight + Math.floor(clock / 100) * HOUR + (clock % 100) * MINUTE;
  const sent: Exchange = sentSerial ? { report: sentReport, serial: sentSerial } : { report: sentReport };
  const received: Exchange = serial ? { report, locator, serial } : { report, locator };
  if (isCanton(exchange)) received.canton = exchange;
  else if (exchange) received.other = exchange;
  const qso: Qso = { time, call, band, mode, sent, received, place };
  if (!fields.isEmpty) qso.claimedPoints = fields.number();
  return qso;
}
