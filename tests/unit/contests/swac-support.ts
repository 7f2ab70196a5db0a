import type { ContestEntry } from '../../../src/contests/rules';
import type { Station } from '../../../src/radio/log';
import type { Qso } from '../../../src/radio/qso';
import type { Scorecard } from '../../../src/scoring/scorecard';
import { scoreLog, utc } from './support';

export const RIGI: Station = { call: 'HB9XYZ/P', locator: 'JN47FB', canton: 'SZ' };

export const NIGHT: ContestEntry = {
  rules: 'swac-2024',
  series: 'swac-2',
  day: '2024-01-02',
  category: '2HB',
  station: RIGI,
};
export const MICROWAVE = { rules: 'swac-2021', series: 'swac-5', category: '5HB' };
export const EIGHTY = { rules: 'swac-2021', series: 'swac-6', category: '6HB' };

/** `HB9QAA JN45LW TI`, on 144 MHz SSB during the night. */
export function qso(line: string, other: Partial<Qso> = {}): Qso {
  const [call = '', locator, canton] = line.split(' ');
  const received = { report: '59', locator, canton };
  return { time: utc('2024-01-02T19:00'), call, band: '2m', mode: 'SSB', sent: { report: '59' }, received, ...other };
}

/** 131 km from the Rigi. */
export const ticino = (other: Partial<Qso> = {}): Qso => qso('HB9QAA JN45LW TI', other);

export const night = (qsos: Qso[], entry: Partial<ContestEntry> = {}): Scorecard =>
  scoreLog({ ...NIGHT, ...entry }, qsos);
