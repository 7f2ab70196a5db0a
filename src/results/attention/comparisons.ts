import { seriesById } from '../../contests';
import { isPowerAssumed } from '../../contests/checks';
import { distinct, groupBy, maxBy, mostCommon } from '../../lib/lists';
import { baseCall, isNearMiss } from '../../radio/call-sign';
import type { Qso } from '../../radio/qso';
import { DAY, MINUTE, yearOf } from '../../radio/time';
import { phrase } from '../../texts/catalogue';
import { warning } from '../../texts/finding';
import { type Action, fixAction, timeFix } from '../actions';
import { serialOf } from '../cross-check/model';
import { type Policy, yearDecisionsId } from '../decisions';
import type { Entrant, ScoredSession } from '../season';
import { countingIn } from '../selection';
import { rankedIn } from '../session-rankings';
import type { Doubt } from './item';
import { isMostlyOutside } from './log';

/** A doubt that comes from comparing entries, with the entry that it is listed under. */
export type PlacedDoubt = Doubt & { entrant: Entrant };

const stationOf = ({ entry }: Entrant): string => baseCall(entry.station.call);

/** So many QSOs at each end of a log are looked up in the other logs. Comparing all logs in pairs would take too long. */
const SAMPLED_QSOS = 3;
const MIN_SHARED_QSOS = 3;
const MIN_SHARE = 0.8;

/** A serial that was received tells a QSO even after its time was corrected. */
const qsoMark = ({ call, time, received }: Qso): string => `${call} ${received.serial || time}`;

/** How many QSOs two logs share, if that makes them copies of each other; else 0. */
function copiedQsos(a: Entrant, b: Entrant): number {
  const marks = new Set(a.log.qsos.map(qsoMark));
  const shared = b.log.qsos.filter((qso) => marks.has(qsoMark(qso))).length;
  const lengths = [a.log.qsos.length, b.log.qsos.length];
  const isAlike = isNearMiss(stationOf(a), stationOf(b), 2) && a.entry.station.locator === b.entry.station.locator;
  if (isAlike) return shared >= MIN_SHARE * Math.min(...lengths) ? shared : 0;
  return shared >= Math.max(MIN_SHARED_QSOS, MIN_SHARE * Math.max(...lengths)) ? shared : 0;
}

const pairedIn = ({ crossCheck }: Entrant): number => crossCheck?.contacts.filter(({ partner }) => partner).length ?? 0;

/** Two logs with the same QSOs under different calls. The one that fewer partners know is the doubtful one. */
export function copiedLogs({ entrants }: ScoredSession): PlacedDoubt[] {
  const firstWith = new Map<string, Entrant>();
  const doubts: PlacedDoubt[] = [];
  for (const later of entrants) {
    if (later.entry.isCheckLog || later.card.rules.asks.includes('counterStation')) continue;
    const { qsos } = later.log;
    const marks = [...qsos.slice(0, SAMPLED_QSOS), ...qsos.slice(-SAMPLED_QSOS)].map(qsoMark);
    for (const earlier of distinct(marks.flatMap((mark) => firstWith.get(mark) ?? []))) {
      const count = stationOf(earlier) === stationOf(later) ? 0 : copiedQsos(earlier, later);
      if (count === 0) continue;
      const [entrant, other] = pairedIn(later) < pairedIn(earlier) ? [later, earlier] : [earlier, later];
      const calls = { call: entrant.entry.station.call, other: other.entry.station.call };
      const actions: Action[] = [
        { label: phrase('attention.as-check-log', calls), changes: { [entrant.decisionsId]: { isCheckLog: true } } },
        {
          label: phrase('attention.correct-call', calls),
          changes: { [entrant.filedAs]: { station: { ...entrant.fixedStation, call: calls.other } } },
        },
      ];
      const finding = warning('logs-alike', { ...calls, count });
      doubts.push({ entrant, finding, subject: stationOf(other), files: other.files, actions });
    }
    for (const mark of marks) if (!firstWith.has(mark)) firstWith.set(mark, later);
  }
  return doubts;
}

/** A station that is ranked in two power classes of one category has its annual score cut in two. */
export function splitYears(nights: readonly ScoredSession[]): PlacedDoubt[] {
  const entrants = nights.flatMap(rankedIn).filter(({ contest }) => contest.ranking.annual);
  const years = groupBy(entrants, (one) => [yearOf(one.entry.day), one.entry.category, stationOf(one)].join(' '));
  return [...years.values()].flatMap((logs) => {
    const byPower = groupBy(logs, ({ card }) => card.rules.power);
    const usual = maxBy(byPower, ([, some]) => some.length)?.[0];
    const odd = logs.filter(({ card, decisions }) => card.rules.power !== usual && !decisions.power);
    const [entrant] = odd;
    if (!entrant) return [];
    const classes = [...byPower].map(([power, some]) => `${some.length} × ${power}`).join(', ');
    const actions = [...byPower.keys()].flatMap((power): Action[] => {
      if (!power) return [];
      const others = logs.filter(({ card }) => card.rules.power !== power);
      const ids = [...others.map(({ decisionsId }) => decisionsId), yearDecisionsId(entrant.entry)];
      const changes = Object.fromEntries(ids.map((id) => [id, { power }]));
      return [{ label: phrase('attention.rank-year-as', { power }), changes }];
    });
    const finding = warning('power-class-split', { year: yearOf(entrant.entry.day), classes });
    const days = logs.filter(({ card }) => isPowerAssumed(card.rules)).map(({ entry }) => entry.day);
    const consequences =
      days.length > 0 ? [phrase('attention.power-assumed', { days: days.join(', '), power: 'HP' })] : [];
    return { entrant, finding, consequences, files: odd.flatMap(({ files }) => files), actions };
  });
}

function hasNoPartner({ crossCheck, log }: Entrant, stations: Set<string>): boolean {
  if (crossCheck) return !crossCheck.contacts.some(({ partner }) => partner);
  return !log.qsos.some(({ call }) => stations.has(baseCall(call)));
}

/** A log of another session that has one of the QSOs at the same time of day. */
interface Echo {
  night: ScoredSession;
  days: number;
  /** Both serials agree, and that session has no log of the station. */
  isProved: boolean;
}

type LogsByStation = Map<string, { night: ScoredSession; entrant: Entrant }[]>;

const copiedSerialOf = (a: Qso, b: Qso): boolean =>
  serialOf(a.received.serial) !== null && serialOf(a.received.serial) === serialOf(b.sent.serial);

function echoesOf(entrant: Entrant, logs: LogsByStation, toleranceMs: number): Echo[] {
  const own = stationOf(entrant);
  const hasLogIn = (night: ScoredSession) => logs.get(own)?.some((log) => log.night === night);
  return entrant.log.qsos.flatMap((qso) =>
    (logs.get(baseCall(qso.call)) ?? []).flatMap(({ night, entrant: other }) => {
      const { time, band } = qso;
      if (time === null || night.entrants.includes(entrant)) return [];
      return other.log.qsos.flatMap((answer) => {
        if (answer.time === null || answer.band !== band || baseCall(answer.call) !== own) return [];
        const days = Math.round((answer.time - time) / DAY);
        if (Math.abs(answer.time - time - days * DAY) > toleranceMs) return [];
        return {
          night,
          days,
          isProved: copiedSerialOf(qso, answer) && copiedSerialOf(answer, qso) && !hasLogIn(night),
        };
      });
    }),
  );
}

/** A scheduled session is more likely than one on a free date, and otherwise the one with more logs. */
function isAtLeastAsLikely(a: ScoredSession, b: ScoredSession): boolean {
  const isFree = ({ series }: ScoredSession) => seriesById(series).hasFreeDate;
  return isFree(a) === isFree(b) ? a.entrants.length >= b.entrants.length : isFree(b);
}

function misplaced(entrant: Entrant, own: ScoredSession, logs: LogsByStation, policy: Policy): PlacedDoubt[] {
  // Regulars meet at the same time every month, so a log that fits its scheduled day is not doubted for that alone.
  const mayBeMisdated = seriesById(entrant.entry.series).hasFreeDate || isMostlyOutside(entrant);
  const echoes = echoesOf(entrant, logs, policy.toleranceMinutes * MINUTE).filter(
    ({ days, isProved }) => mayBeMisdated || !days || isProved,
  );
  const night = mostCommon(echoes.map((echo) => echo.night));
  const found = echoes.filter((echo) => echo.night === night);
  if (!night || found.length < Math.min(2, entrant.log.qsos.length)) return [];
  // Seen from the other side, it is the stray log that confirms these.
  if (!isMostlyOutside(entrant) && !isAtLeastAsLikely(night, own)) return [];
  const days = mostCommon(found.map((echo) => echo.days)) ?? 0;
  const series = seriesById(night.series).name;
  const actions: Action[] = days
    ? countingIn(entrant).map((part) => fixAction(part, timeFix(part, days * 24), policy))
    : [{ label: phrase('attention.move-to', { series }), changes: { [entrant.filedAs]: { series: night.series } } }];
  return [{ entrant, finding: warning('belongs-elsewhere', { count: found.length, series, day: night.day }), actions }];
}

/** Logs that nobody in their session confirms, but that the logs of another session do. */
export function misplacedLogs(nights: readonly ScoredSession[], policy: Policy): PlacedDoubt[] {
  if (nights.length < 2) return [];
  const all = nights.flatMap((night) => night.entrants.map((entrant) => ({ night, entrant })));
  const logs = groupBy(all, ({ entrant }) => stationOf(entrant));
  return nights.flatMap((night) => {
    const { entrants } = night;
    const stations = new Set(entrants.map(stationOf));
    // Logs that name no contest may confirm each other, and still all belong to a scheduled session of their day.
    const mayAllStray =
      seriesById(night.series).hasFreeDate &&
      nights.some(({ day, series }) => day === night.day && !seriesById(series).hasFreeDate);
    return entrants.flatMap((entrant) =>
      mayAllStray || hasNoPartner(entrant, stations) ? misplaced(entrant, night, logs, policy) : [],
    );
  });
}
