import { type Band, bandAt, lowerEdgeKhz, parseBand } from '../radio/band';
import { parseMode } from '../radio/mode';
import type { Qso, SourceLine } from '../radio/qso';
import { parseTime } from '../radio/time';
import type { ParseContext } from './parse-context';

export const blankQso = (source: SourceLine): Qso => ({
  time: null,
  call: '',
  band: null,
  mode: null,
  sent: {},
  received: {},
  source,
});

/** Amateurs write a zero as Ø, and typists leave blanks around the stroke. */
export const normaliseCall = (call: string): string =>
  /[Ø ]/.test(call) ? call.replaceAll('Ø', '0').replace(/ ?\/ ?/g, '/') : call;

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

/** Also reads `726` and `7.26` as 07:26, as typists and spreadsheets leave it, and says so. */
export function readTime(qso: Qso, date: string, clock: string, context: ParseContext): void {
  const meant = clock.replace(/^(\d|\d\d?(?=\.))\.?(\d\d)$/, '$1:$2');
  const isFixed = meant !== clock && parseTime(date, meant) !== null;
  if (isFixed && qso.source) context.deviation('record-shape', qso.source);
  setTime(qso, date, isFixed ? meant : clock);
}

export function setBand(qso: Qso, text: string, band: Band | null = parseBand(text)): void {
  qso.band = band;
  keepUnreadable(qso, 'band', text);
}

export function setMode(qso: Qso, text: string): void {
  qso.mode = parseMode(text);
  keepUnreadable(qso, 'mode', text);
}

/** Reads a column that holds kHz, a band's name or MHz. A band's lower edge stands for the band alone. */
export function setFrequency(qso: Qso, text: string): void {
  const figure = /^\d+([.,]\d+)?$/.test(text) ? Number(text.replace(',', '.')) : 0;
  const inKhz = bandAt(figure);
  const band = inKhz ?? (text === 'LIGHT' ? 'submm' : parseBand(text));
  setBand(qso, text, band);
  const khz = inKhz ? figure : /[.,]\d\d/.test(text) ? Math.round(figure * 1e6) / 1000 : 0;
  if (band && khz && khz !== lowerEdgeKhz(band) && khz !== 432_000) qso.frequencyKhz = khz;
}
