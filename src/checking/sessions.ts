import { contestAmong, defaultEdition } from '../contests';
import type { LoadedContest } from '../contests/contest';
import { isMistypedDay } from '../contests/recognising';
import type { Rules } from '../contests/rules';
import { sessionsIn } from '../contests/schedule';
import { type Session, timeNear } from '../contests/session';
import { formatOf } from '../formats';
import { isLongerThanAnyContest } from '../formats/adif/general-log';
import type { ReadFile } from '../intake/logs';
import { distinct, groupBy } from '../lib/lists';
import type { Log } from '../radio/log';
import { modeClass } from '../radio/mode';
import type { Qso } from '../radio/qso';
import { DAY, dayOf, HOUR, type Instant, yearOf } from '../radio/time';

export interface SessionFound {
  session: Session;
  qsos: Qso[];
}

/** A station's everyday log, as against one contest's. */
export const isGeneralLog = ({ format, log }: ReadFile): boolean =>
  Boolean(formatOf(format).holdsGeneralLogs) && isLongerThanAnyContest(log.qsos);

export const isDuring = ({ startsAt, endsAt }: Pick<Session, 'startsAt' | 'endsAt'>, time: Instant | null): boolean =>
  time !== null && time >= startsAt && time < endsAt;

/** By band and kind of mode alone: a QSO with any other fault still belongs, and the fault is shown. */
export const matchesBandAndMode = ({ bands, modes }: Pick<Rules, 'bands' | 'modes'>, qso: Qso): boolean =>
  (qso.band === null || bands.includes(qso.band)) &&
  (qso.mode === null || modes.some((mode) => modeClass(mode) === modeClass(qso.mode)));

/** The QSOs that belong to a session in any of its categories. */
function qsosOf(contests: LoadedContest[], session: Session, qsos: readonly Qso[]): Qso[] {
  const during = qsos.filter(({ time }) => isDuring(session, time));
  if (during.length === 0) return [];
  const { series, day } = session;
  const edition = defaultEdition(series, day);
  const { rulesFor } = contestAmong(contests, series);
  const categories = edition
    .categories(series)
    .map(({ id }) => rulesFor({ rules: edition.id, series, day, category: id, station: { call: '' } }));
  return during.filter((qso) => categories.some((rules) => matchesBandAndMode(rules, qso)));
}

/** The scheduled sessions of those series in which the log has QSOs, newest first. */
export function sessionsFoundIn(contests: LoadedContest[], log: Log, seriesIds: string[]): SessionFound[] {
  const byDay = groupBy(log.qsos, ({ time }) => Math.floor((time ?? 0) / DAY));
  const near = ({ startsAt, endsAt }: Session): Qso[] =>
    distinct([startsAt, endsAt].map((time) => Math.floor(time / DAY))).flatMap((day) => byDay.get(day) ?? []);
  byDay.delete(0);
  const hasBands = log.qsos.some(({ band }) => band !== null);
  return distinct([...byDay.keys()].map((day) => yearOf(dayOf(day * DAY))))
    .flatMap((year) => sessionsIn(seriesIds, year))
    .map((session) => ({ session, qsos: qsosOf(contests, session, near(session)) }))
    .filter(({ qsos }) => qsos.some(({ band }) => band !== null || !hasBands))
    .sort((a, b) => b.session.startsAt - a.session.startsAt);
}

const isLikeSessionQso = ({ qsos: [first] }: SessionFound, { band, received }: Qso): boolean =>
  band === first?.band && Boolean(received.serial ?? received.canton ?? received.other);

/** Whether the few QSOs outside the session are of that contest too, with a slip in the month or year. */
export function hasOnlyDateSlips(found: SessionFound, { qsos }: Log): boolean {
  const { session } = found;
  const fits = (time: Instant) => {
    const meant = timeNear(session, time % DAY);
    return isDuring(session, meant) && isMistypedDay(dayOf(time), dayOf(meant));
  };
  return found.qsos.length * 2 > qsos.length && qsos.every(({ time }) => time === null || fits(time));
}

/** QSOs with a contest's exchange up to two hours beside the session, where local time would put them. */
export function justOutside(found: SessionFound, others: Qso[]): Qso[] {
  const { startsAt, endsAt } = found.session;
  const around = { startsAt: startsAt - 2 * HOUR, endsAt: endsAt + 2 * HOUR };
  return others.filter((qso) => isDuring(around, qso.time) && isLikeSessionQso(found, qso));
}
