import { loadRules, newEntry } from '../../../src/contests';
import { readLine } from '../../../src/qso-input/line';
import { countryOf } from '../../../src/radio/country';
import { exchangeText } from '../../../src/radio/qso';
import { MINUTE } from '../../../src/radio/time';
import { Scorecard } from '../../../src/scoring/scorecard';

const NIGHTS = {
  'swac-2': ['2027-01-05', { call: 'HB9XYZ/P', locator: 'JN47FB', canton: 'SZ' }],
  'swac-5': ['2027-01-26', { call: 'HB9XYZ/P', locator: 'JN47FB', canton: 'SZ' }],
  'swac-6': ['2027-01-21', { call: 'HB9XYZ/P', locator: 'JN47FB', canton: 'SZ' }],
  'swac-7': ['2027-01-28', { call: 'HB9XYZ/P', locator: 'JN47FB', canton: 'SZ' }],
  'sac-cw': ['2027-09-18', { call: 'HB9XYZ' }],
  schwaben: ['2027-01-02', { call: 'DL1XYZ', locator: 'JN58KI', dok: 'T01' }],
} as const;

/** The logger's context, five minutes into a session. */
export async function night(series: keyof typeof NIGHTS, category?: string) {
  const [day, station] = NIGHTS[series];
  const rules = await loadRules({ ...newEntry(series, day, station), ...(category && { category }) });
  const context = { rules, countryOf, dial: undefined, now: rules.session.startsAt + 5 * MINUTE };
  const read = (text: string, more = {}) => readLine(text, { ...context, ...more });
  const qso = (text: string, more = {}) => {
    const made = read(text, more).qso;
    if (!made) throw new Error(`"${text}" is no QSO`);
    return made;
  };
  return { rules, context, read, qso };
}

/** A log that takes lines as the logger does, one a minute. */
export async function operator(series: keyof typeof NIGHTS, fixed = {}) {
  const { rules, context } = await night(series);
  const qsos = [];
  const parked = [];
  const state = { ...context, qsos, ...fixed };
  const read = (text: string, more = {}) => readLine(text, { ...state, ...more });
  const enter = (text: string, more = {}) => {
    const line = read(text, more);
    if (line.qso) qsos[line.target ? qsos.indexOf(line.target) : qsos.length] = line.qso;
    parked.push(...line.parked);
    Object.assign(state, { dial: line.dial, last: line.qso ?? state.last, now: state.now + MINUTE });
  };
  const rows = () => qsos.map(({ call, received }) => `${call} ${received.report} ${exchangeText(received)}`.trim());
  return { qsos, parked, read, enter, rows, card: () => new Scorecard(rules, qsos) };
}
