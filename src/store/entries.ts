// One log can be entered in several contests. Each entry is the same station and QSOs under other rules.
import { hasSeries, loadContestsOf, loadRules, seriesById } from '../contests';
import type { Rules } from '../contests/rules';
import { qsosFor, sameNight, withNeedsOf } from '../contests/same-night';
import { Scorecard } from '../scoring/scorecard';
import type { StoredLog, StoredQso } from './records';
import { withSentState } from './sent';

/** The ticked entries, each as a log of its own. */
export async function otherLogs({
  id,
  changedAt,
  day,
  station,
  remarks,
  otherEntries = {},
}: StoredLog): Promise<StoredLog[]> {
  await loadContestsOf(Object.values(otherEntries));
  return Object.entries(otherEntries).flatMap(([series, { isEntered, ...entry }]) => {
    // A backup from a later release may name a contest that this one lacks. Such an entry is kept, and not shown.
    if (!isEntered || !hasSeries(entry.rules, series)) return [];
    return { ...entry, id, changedAt, station, remarks, series, day: sameNight(seriesById(series), day) };
  });
}

export interface ScoredEntry {
  /** The entry as a log of its own, with its own `sent`. */
  log: StoredLog;
  qsos: StoredQso[];
  card: Scorecard;
}

export async function scoreOtherEntries(log: StoredLog, all: readonly StoredQso[]): Promise<ScoredEntry[]> {
  return Promise.all(
    (await otherLogs(log)).map(async (other) => {
      const rules = await loadRules(other);
      const qsos = qsosFor(rules, all);
      return { log: withSentState(other, qsos), qsos, card: new Scorecard(rules, qsos) };
    }),
  );
}

/** The log's own rules, which also take in what only its other entries exchange. */
export async function rulesForLogging(log: StoredLog): Promise<Rules> {
  const others = await Promise.all((await otherLogs(log)).map(loadRules));
  return withNeedsOf(await loadRules(log), others);
}
