import { loadRules } from '../../contests';
import type { Night } from '../../planning/year';
import { groupBy } from '../../radio/lists';
import { Scorecard } from '../../scoring/scorecard';
import { byPosition, listLogs, readAllQsos } from '../../store/logs';

/** Every real log that has QSOs, scored; the newest first. */
export async function readNights(): Promise<Night[]> {
  const [logs, allQsos] = await Promise.all([listLogs(), readAllQsos()]);
  const byLog = groupBy(allQsos, ({ logId }) => logId);
  const nights: Night[] = [];
  for (const log of logs) {
    const qsos = byLog.get(log.id)?.sort(byPosition);
    if (qsos && !log.isPractice) nights.push({ logId: log.id, card: new Scorecard(await loadRules(log), qsos) });
  }
  return nights;
}
