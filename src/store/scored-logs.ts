import { loadRules } from '../contests';
import { groupBy } from '../lib/lists';
import type { ScoredLog } from '../planning/year';
import { Scorecard } from '../scoring/scorecard';
import { byPosition, listLogs, readAllQsos } from './logs';

/** Every real log that has QSOs, scored; the newest first. */
export async function readScoredLogs(): Promise<ScoredLog[]> {
  const [logs, allQsos] = await Promise.all([listLogs(), readAllQsos()]);
  const byLog = groupBy(allQsos, ({ logId }) => logId);
  const nights: ScoredLog[] = [];
  for (const log of logs) {
    const qsos = byLog.get(log.id)?.sort(byPosition);
    if (qsos && !log.isPractice) nights.push({ logId: log.id, card: new Scorecard(await loadRules(log), qsos) });
  }
  return nights;
}
