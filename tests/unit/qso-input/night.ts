import { loadRules, newEntry } from '../../../src/contests';
import { readLine } from '../../../src/qso-input/line';
import { MINUTE } from '../../../src/radio/time';

const NIGHTS = {
  'swac-2': ['2027-01-05', { call: 'HB9XYZ/P', locator: 'JN47FB', canton: 'SZ' }],
  'swac-5': ['2027-01-26', { call: 'HB9XYZ/P', locator: 'JN47FB', canton: 'SZ' }],
  'sac-cw': ['2027-09-18', { call: 'HB9XYZ' }],
  schwaben: ['2027-01-02', { call: 'DL1XYZ', locator: 'JN58KI', dok: 'T01' }],
} as const;

/** The logger's context, five minutes into a session. */
export async function night(series: keyof typeof NIGHTS, category?: string) {
  const [day, station] = NIGHTS[series];
  const rules = await loadRules({ ...(await newEntry(series, day, station)), ...(category && { category }) });
  const context = { rules, dial: undefined, now: rules.session.startsAt + 5 * MINUTE };
  const read = (text: string, more = {}) => readLine(text, { ...context, ...more });
  const qso = (text: string, more = {}) => {
    const made = read(text, more).qso;
    if (!made) throw new Error(`"${text}" is no QSO`);
    return made;
  };
  return { rules, read, qso };
}
