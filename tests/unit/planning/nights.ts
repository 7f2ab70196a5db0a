import { loadRules, newEntry } from '../../../src/contests';
import type { ContestEntry } from '../../../src/contests/rules';
import type { Qso } from '../../../src/radio/qso';
import { Scorecard } from '../../../src/scoring/scorecard';

/** A night on the Rigi, on 144 MHz unless told otherwise. A line is `18:05 HB9ABC JN45LW TI CW`; canton and mode may be left out. */
export async function night(day: string, lines: string[], changes: Partial<ContestEntry> = {}): Promise<Scorecard> {
  const entry = await newEntry(changes.series ?? 'swac-2', day, { call: 'HB9XYZ/P', locator: 'JN47FB', canton: 'SZ' });
  const rules = await loadRules({ ...entry, ...changes });
  const qsos = lines.map((line): Qso => {
    const [clock, call = '', locator, ...rest] = line.split(' ');
    return {
      time: Date.parse(`${day}T${clock}Z`),
      call,
      band: rules.bands[0] ?? null,
      mode: rest.includes('CW') ? 'CW' : 'SSB',
      sent: { report: '59' },
      received: { report: '59', locator, canton: rest.find((word) => word !== 'CW') },
    };
  });
  return new Scorecard(rules, qsos);
}
