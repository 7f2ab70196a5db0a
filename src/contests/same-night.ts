// Contests that run at the same time on the same band, so that one log can be entered in all of them.
import { distinct } from '../lib/lists';
import type { Qso } from '../radio/qso';
import { addDays, type Day, yearOf } from '../radio/time';
import { ALL_SERIES, contestOf, editionById, loadRules, newEntry, sessionOf } from '.';
import type { Series } from './contest';
import type { ContestEntry, Rules } from './rules';
import { isWithin } from './session';

/** The first day of a session, which may have begun the day before. */
function scheduledDay(series: Series, day: Day): Day | undefined {
  const days = series.days(yearOf(day));
  return [day, addDays(day, -1)].find((near) => days.includes(near));
}

/** The day of the session of that series that goes with a log of that day. */
export const sameNight = (series: Series, day: Day): Day => scheduledDay(series, day) ?? day;

/** A log's entry in another series: in the default category, or the first that is on the band of the log. */
export function entryBeside({ entry, bands }: Rules, series: Series, qsos: readonly Qso[] = []): ContestEntry {
  const other = newEntry(series.id, sameNight(series, entry.day), entry.station);
  const categories = editionById(other.rules)?.categories(series.id, entry.station) ?? [];
  const usedBands = distinct([...qsos.flatMap(({ band }) => band ?? []), ...bands]);
  const [onBand] = usedBands.flatMap((used) => categories.filter(({ band }) => band === used));
  return onBand ? { ...other, category: onBand.id } : other;
}

/** The entries in other contests that a log's QSOs can count for. */
export async function entriesBeside(own: Rules): Promise<ContestEntry[]> {
  const { entry, session, bands } = own;
  const atThatTime = ALL_SERIES.filter((series) => {
    const day = series.isAnyDay ? entry.day : scheduledDay(series, entry.day);
    if (!day || contestOf(series.id) === contestOf(entry.series)) return false;
    const { startsAt, endsAt } = sessionOf(series.id, day);
    return startsAt < session.endsAt && session.startsAt < endsAt;
  });
  const contestsFirst = atThatTime.toSorted((a, b) => Number(a.isAnyDay ?? 0) - Number(b.isAnyDay ?? 0));
  const others = await Promise.all(contestsFirst.map((series) => loadRules(entryBeside(own, series))));
  return others.filter((other) => other.bands.some((band) => bands.includes(band))).map((other) => other.entry);
}

/** The QSOs of a log that belong to another entry. One without a time or a band belongs, and its fault is shown. */
export function qsosFor<Logged extends Qso>({ session, bands }: Rules, qsos: readonly Logged[]): Logged[] {
  return qsos.filter(
    ({ time, band }) =>
      (time === null || session.isOpenEnded || isWithin(session, time)) && (band === null || bands.includes(band)),
  );
}

/** Rules that score as `own` does, and let the operator type and send what the other contests exchange too. */
export function withNeedsOf(own: Rules, others: readonly Rules[]): Rules {
  // A log for any day requires nothing of the other station.
  const all = [own, ...others.filter(({ session }) => !session.isOpenEnded)];
  // Where `serial` leads, a lone number is one.
  const leading = all.flatMap(({ exchange }) => (exchange[0] === 'serial' ? exchange[0] : []));
  return {
    ...own,
    exchange: distinct([...leading, ...all.flatMap(({ exchange }) => exchange)]),
    stationFields: distinct(all.flatMap(({ stationFields }) => stationFields)),
    asksPlace: all.some(({ asksPlace }) => asksPlace),
    sentSerials: all.find(({ sentSerials }) => sentSerials !== 'optional')?.sentSerials ?? 'optional',
  };
}
