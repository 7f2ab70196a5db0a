import { loadRules } from '../contests';
import { groupBy } from '../lib/lists';
import type { ScoredLog } from '../planning/year';
import { Scorecard } from '../scoring/scorecard';
import { byPosition, listLogs, otherEntriesOf, readAllQsos } from './logs';

/** Every real log that has QSOs, scored; the newest first. With its other entries, a log is listed once for each. */
export async function readScoredLogs({ withOtherEntries = false } = {}): Promise<ScoredLog[]> {
  const [logs, allQsos] = await Promise.all([listLogs(), readAllQsos()]);
  const byLog = groupBy(allQsos, ({ logId }) => logId);
  const nights: ScoredLog[] = [];
  for (const log of logs) {
    const qsos = byLog.get(log.id)?.sort(byPosition);
    if (!qsos || log.isPractice) continue;
    const others = withOtherEntries ? await otherEntriesOf(log, qsos) : [];
    const cards = [new Scorecard(await loadRules(log), qsos), ...others.map(({ card }) => card)];
    nights.push(...cards.map((card) => ({ logId: log.id, card })));
  }
  return nights;
}
