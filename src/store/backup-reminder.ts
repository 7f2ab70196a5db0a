import type { Instant } from '../radio/time';
import type { Settings, StoredLog } from './records';
import { changeSettings } from './settings';

/** Compares versions and not times, because a clock that was once ahead would make every later change look old. */
export function isInNoBackup({ id, changedAt }: StoredLog, settings: Settings, now: Instant): boolean {
  const { settledLogs, backedUpAt = 0, backupDeclinedAt = 0 } = settings;
  if (settledLogs) return settledLogs[id] !== changedAt;
  return [backedUpAt, backupDeclinedAt].every((time) => time > now || time < changedAt);
}

/** Ends the reminder for these logs until they change. */
export const settleBackup = (logs: StoredLog[], part: Pick<Settings, 'backedUpAt'> = {}): Promise<void> =>
  changeSettings({ ...part, settledLogs: Object.fromEntries(logs.map(({ id, changedAt }) => [id, changedAt])) });
