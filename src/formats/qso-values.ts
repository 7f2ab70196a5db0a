import { type Band, bandAt, bandLabel, frequenciesIn, lowerEdgeKhz, parseBand } from '../radio/band';
import { parseMode } from '../radio/mode';
import type { Qso, SourceLine } from '../radio/qso';
import { clockOf, dayOf, HOUR, MINUTE, parseTime } from '../radio/time';
import { warning } from '../texts/finding';
import { daysMeant, plainClock } from './dates';
import type { ParseContext } from './parse-context';
import { withoutBrackets } from './plain-text';

export const blankQso = (source: SourceLine): Qso => ({
  time: null,
  call: '',
  band: null,
  mode: null,
  sent: {},
  received: {},
  source,
});

/** Keeps the text of a value that could not be read, and forgets it once the value is there. */
function keepUnreadable(qso: Qso, field: 'time' | 'band' | 'mode', text: string): void {
  if (qso[field] === null && text) qso.unreadable = { ...qso.unreadable, [field]: text };
  else if (qso.unreadable) {
    delete qso.unreadable[field];
    if (Object.keys(qso.unreadable).length === 0) delete qso.unreadable;
  }
}

export function setTime(qso: Qso, date: string, clock: string): void {
  qso.time = parseTime(date, clock);
  keepUnreadable(qso, 'time', `${date} ${clock}`.trim());
}

/** Also reads a date and time as typists and spreadsheets leave them, and says so. */
export function readTime(qso: Qso, date: string, clock: string, context: ParseContext): void {
  setTime(qso, date, clock);
  if (qso.time !== null) return;
  const [day = '', otherDay] = daysMeant(date, context.dateOrder);
  const [, local = clock, sign, hours = 0, minutes = 0] = /^(.+:\d\d) ?([+-])(\d\d):?(\d\d)$/.exec(clock) ?? [];
  const meant = plainClock(local, context.isFromSpreadsheet);
  if (parseTime(day, meant) === null) return;
  setTime(qso, day, meant);
  qso.time = (qso.time ?? 0) - (sign === '-' ? -1 : 1) * (Number(hours) * HOUR + Number(minutes) * MINUTE);
  context.otherDay ??= otherDay;
  if (otherDay) context.addOnce(warning('date-ambiguous', { text: date, day, count: 1 }), qso.source);
  else context.understood(`${date} ${clock}`, `${dayOf(qso.time)} ${clockOf(qso.time)}`, qso.source);
}

export function setBand(qso: Qso, text: string, band: Band | null = parseBand(text)): void {
  qso.band = band;
  keepUnreadable(qso, 'band', text);
}

export function setMode(qso: Qso, text: string): void {
  qso.mode = parseMode(text);
  keepUnreadable(qso, 'mode', text);
}

/** These emission classes have the shape of a call, so only a column of modes can hold them. */
const EMISSION_CLASSES = new Map([
  ['A1A', 'CW'],
  ['J3E', 'SSB'],
  ['F3E', 'FM'],
  ['A3E', 'AM'],
  ['F1B', 'RTTY'],
]);

/** What the formats themselves call modes and submodes. */
const STANDARD_MODE = /^(USB|LSB|PH|RY|DG|DI|PCW|ASCI|WSJT|DMR|DSTAR|FREEDV|[A-Z]+\d\w*)$/;

/** Also reads a mode as radios and people spell it, and says so. */
export function readMode(qso: Qso, text: string, context: ParseContext): void {
  const emitted = EMISSION_CLASSES.get(text);
  const bare = withoutBrackets(text);
  setMode(qso, emitted ?? (parseMode(bare) ? bare : text));
  if (qso.mode && qso.mode !== text && (emitted || !STANDARD_MODE.test(text)))
    context.understood(text, qso.mode, qso.source);
}

/** 144300 is 2 m in kHz and 2 mm in MHz. Hardly anyone works above this. */
const MAX_LIKELY_KHZ = 100_000_000;

/** Radios count in Hz. Such a figure is given in MHz, and any other text as it is. */
export function withoutHz(text: string): string {
  if (text.length < 7 || !/^\d+$/.test(text)) return text;
  const figure = Number(text);
  return bandAt(figure / 1000) && (figure > MAX_LIKELY_KHZ || !bandAt(figure)) ? (figure / 1e6).toFixed(6) : text;
}

/** The kHz of a figure that no band goes with. Where both units give a band, the usual one is taken, with a warning. */
export function readKhz(qso: Qso, text: string, usualUnit: 'kHz' | 'MHz', context: ParseContext): number | undefined {
  const [asKhz, asMhz] = frequenciesIn(text);
  if (asKhz === undefined || asMhz === undefined) return asKhz;
  const khz = usualUnit === 'kHz' || asMhz > MAX_LIKELY_KHZ ? asKhz : asMhz;
  const band = bandLabel(bandAt(khz) ?? '2m');
  context.addOnce(warning('frequency-ambiguous', { text, band, count: 1 }), qso.source);
  return khz;
}

/** Reads a column that holds kHz, a band's name or MHz. A band's lower edge stands for the band alone. */
export function setFrequency(qso: Qso, written: string): void {
  const text = withoutHz(written);
  const figure = /^\d+([.,]\d+)?$/.test(text) ? Number(text.replace(',', '.')) : 0;
  const inKhz = bandAt(figure);
  const band = inKhz ?? (text === 'LIGHT' ? 'submm' : parseBand(text));
  setBand(qso, text, band);
  const khz = inKhz ? figure : /[.,]\d\d/.test(text) ? Math.round(figure * 1e6) / 1000 : 0;
  if (band && khz && khz !== lowerEdgeKhz(band) && khz !== 432_000) qso.frequencyKhz = khz;
}
