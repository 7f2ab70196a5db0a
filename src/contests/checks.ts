import { type Band, bandLabel } from '../radio/band';
import { baseCall, parseCall } from '../radio/call-sign';
import { subsquareOf } from '../radio/locator';
import { myLocator, parseWatts, type Station } from '../radio/log';
import type { Qso } from '../radio/qso';
import { clockOf, dayOf, yearOf } from '../radio/time';
import { error, type Finding, note, warning } from '../texts/finding';
import type { ContestEntry, Rules, ScoredQso } from './rules';
import type { Session } from './session';
import { isWithin } from './session';

/** One sentence of a rule book: what it has to say against a QSO, if anything. */
export type Check = (qso: Qso) => Finding | undefined;

type Unless<Value> = Value | false | undefined;

/** Drops the checks or findings whose condition did not hold. */
export const applicable = <Value>(values: Unless<Value>[]): Value[] =>
  values.filter((value): value is Value => Boolean(value));

export function allOf(...listed: Unless<Check>[]): (qso: Qso) => Finding[] {
  const checks = applicable(listed);
  return (qso) => {
    const findings: Finding[] = [];
    for (const check of checks) {
      const finding = check(qso);
      if (finding) findings.push(finding);
    }
    return findings;
  };
}

/** Special-event calls take every shape, so an odd one is only a warning. */
export const hasCall: Check = ({ call }) => {
  if (!call) return error('call-missing');
  return parseCall(call).looksLikeCall ? undefined : warning('call-odd');
};

/** With or without /P or a guest prefix. The scorecard applies this in every contest. */
export const isNotOwnCall = ({ call, myCall }: Qso, station: Station): Finding | undefined =>
  call && baseCall(call) === baseCall(myCall ?? station.call) ? error('own-call') : undefined;

export const hasNoLeftover: Check = ({ leftover }) => (leftover ? warning('leftover', { text: leftover }) : undefined);

export const inSession =
  ({ isPractice }: ContestEntry, session: Session): Check =>
  ({ time }) => {
    if (time === null) return error('time-missing');
    if (isPractice || isWithin(session, time)) return undefined;
    const { day, startsAt, endsAt } = session;
    const to = dayOf(endsAt) === day ? clockOf(endsAt) : `${dayOf(endsAt)} ${clockOf(endsAt)}`;
    return error('outside-session', { day, from: clockOf(startsAt), to });
  };

export const onBands =
  (bands: readonly Band[]): Check =>
  ({ band }) => {
    if (!band) return error('band-missing');
    return bands.includes(band) ? undefined : error('band-not-allowed', { band: bandLabel(band) });
  };

/** Interpretation: no mode counts as phone. One that was written but cannot be read could be anything. */
export const hasMode: Check = ({ mode, unreadable }) => {
  if (mode) return undefined;
  return unreadable?.mode ? error('mode-unknown', { text: unreadable.mode }) : warning('mode-missing');
};

export const hasReports =
  (severity: typeof error): Check =>
  ({ sent, received }) => {
    if (!received.report) return severity('report-missing');
    return sent.report ? undefined : severity('sent-report-missing');
  };

export const hasLocator =
  (severity: typeof error): Check =>
  ({ received: { locator } }) => {
    if (!locator) return severity('locator-missing');
    if (subsquareOf(locator)) return undefined;
    return severity(locator.length < 6 ? 'locator-short' : 'locator-malformed', { locator });
  };

/** ADIF's names for moonbounce, satellites, repeaters and links over the internet. */
const RELAYS = new Set(['EME', 'SAT', 'RPT', 'ECH', 'IRL', 'INTERNET']);

export const isDirect: Check = ({ propagation }) =>
  propagation && RELAYS.has(propagation) ? error('relayed', { via: propagation }) : undefined;

export const isNotCrossBand: Check = ({ band, theirBand }) =>
  theirBand && theirBand !== band ? error('cross-band') : undefined;

export const hasCounterStation: Check = ({ counterStation }) =>
  counterStation ? undefined : error('counter-station-missing');

export const lacksMyCall = ({ call }: Station): Finding | undefined => (call ? undefined : error('my-call-missing'));

export const lacksMyLocator = (station: Station, scoredQsos: readonly ScoredQso[]): boolean =>
  !subsquareOf(station.locator ?? '') &&
  (scoredQsos.length === 0 || scoredQsos.some(({ qso }) => !subsquareOf(myLocator(station, qso) ?? '')));

export function exceedsPower(station: Station, limit: number | undefined): Finding | undefined {
  const watts = parseWatts(station.watts);
  return watts && limit && watts > limit ? warning('power-over-limit', { watts, limit }) : undefined;
}

export const mayBeOutdated = ({ day }: ContestEntry, newestYear: number, site: string): Finding | undefined =>
  yearOf(day) > newestYear ? note('rules-may-be-outdated', { year: newestYear, site }) : undefined;

export const statesPower = ({ power, station }: ContestEntry): boolean =>
  Boolean(power) || parseWatts(station.watts) !== null;

/** Whether a log is ranked HP only because it states no power. */
export const isPowerAssumed = ({ power, entry }: Rules): boolean =>
  power === 'HP' && !entry.isCheckLog && !statesPower(entry);
