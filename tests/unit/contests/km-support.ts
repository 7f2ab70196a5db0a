import type { CheckedLog } from '../../../src/checking/checked-log';
import { newEntry, seriesById, sessionOf } from '../../../src/contests';
import type { EntryOverrides } from '../../../src/contests/contest';
import type { ContestEntry } from '../../../src/contests/rules';
import { exportFiles } from '../../../src/export';
import type { Station } from '../../../src/radio/log';
import type { Qso } from '../../../src/radio/qso';
import { isoOf } from '../../../src/radio/time';
import type { Scorecard } from '../../../src/scoring/scorecard';
import { checked as checkedAs } from '../checking/checked';
import { scoreLog, utc } from './support';

export const RIGI: Station = { call: 'HB9XYZ/P', locator: 'JN47FB', email: 'hb9xyz@example.org' };

/** `2027-09-04T14:00 HB9QAA JN45LW`, on 144 MHz SSB with reports and serials. JN45LW is 131 km from the Rigi. */
export function qso(line: string, other: Partial<Qso> = {}): Qso {
  const [time = '', call = '', locator = 'JN45LW'] = line.split(' ');
  const sent = { report: '59', serial: '001' };
  return { time: utc(time), call, band: '2m', mode: 'SSB', sent, received: { ...sent, locator }, ...other };
}

export const scored = (series: string, day: string, qsos: Qso[], entry: Partial<ContestEntry> = {}): Scorecard =>
  scoreLog({ ...newEntry(series, day, RIGI), ...entry }, qsos);

export const filesOf = ({ rules, scoredQsos }: Scorecard): ReturnType<typeof exportFiles> =>
  exportFiles({ station: rules.entry.station, qsos: scoredQsos.map((one) => one.qso) }, rules, 'edi');

export const daysOf = (series: string, year: number): string[] =>
  seriesById(series)
    .days(year)
    .map((day) => day.slice(5));

/** Start, end and deadline, in UTC. */
export function timesOf(series: string, day: string): (string | null)[] {
  const { startsAt, endsAt, deadline } = sessionOf(series, day);
  return [startsAt, endsAt, deadline].map((time) => (time === null ? null : isoOf(time).slice(0, 16)));
}

export const checked = (text: string, overrides?: EntryOverrides, name = 'log.edi'): CheckedLog =>
  checkedAs(text, overrides, name);
