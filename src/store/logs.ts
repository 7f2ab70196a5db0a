import { editionById, loadContestsOf, seriesById } from '../contests';
import { askToKeepData } from '../device/persistence';
import { compareText } from '../lib/lists';
import type { Qso } from '../radio/qso';
import type { Day } from '../radio/time';
import { DAY, dayOf, type Instant } from '../radio/time';
import { edited } from './edits';
import type { ScoredEntry } from './entries';
import type { StoredLog } from './records';
import { isLive, newId, type Stored, type StoredQso, type Undo } from './records';
import { serialsSentIn } from './serials';
import { read, save } from './storage';
import { reloadChanges } from './tabs';

/** No contest gives longer than this for sending a log. */
const MAX_SENDING_PERIOD = 90 * DAY;

export interface DueLog {
  log: StoredLog;
  deadline: Instant;
}

/** The logs that still have to be sent and still can be, the most urgent first. */
export function dueLogs(logs: readonly StoredLog[], now: Instant): DueLog[] {
  const earliest = dayOf(now - MAX_SENDING_PERIOD);
  return logs
    .filter(({ isPractice, sent, day }) => !isPractice && sent !== 'yes' && day >= earliest)
    .flatMap((log) => {
      const session = editionById(log.rules)?.session(log.series, log.day);
      return session?.deadline && session.startsAt <= now && now < session.deadline
        ? { log, deadline: session.deadline }
        : [];
    })
    .sort((a, b) => a.deadline - b.deadline);
}

export { newId, type Undo };

const newestFirst = (a: StoredLog, b: StoredLog): number => compareText(b.day, a.day) || b.changedAt - a.changedAt;

/** The id settles a tie, so that two tabs agree. */
export const byPosition = (a: StoredQso, b: StoredQso): number => a.position - b.position || compareText(a.id, b.id);

/** Deleted ones too. The contest of each can then be looked up. */
export async function readLogs(day?: Day): Promise<StoredLog[]> {
  const logs = await read('logs', day === undefined ? undefined : ['day', day]);
  await loadContestsOf(logs);
  return logs;
}

export const listLogs = async (): Promise<StoredLog[]> => (await readLogs()).filter(isLive).sort(newestFirst);

export const listDeletedLogs = async (): Promise<StoredLog[]> =>
  (await readLogs()).filter(({ isDeleted }) => isDeleted).sort(newestFirst);

export const logsOn = async (day: Day): Promise<StoredLog[]> => (await readLogs(day)).filter(isLive).sort(newestFirst);

/** Those that have at least one QSO. */
export async function withQsos(logs: readonly StoredLog[]): Promise<StoredLog[]> {
  const qsos = await Promise.all(logs.map(({ id }) => readQsos(id)));
  return logs.filter((_, index) => qsos[index]?.length);
}

/** Without the practice logs and the logs for any day that were left empty. */
export async function listLogsInUse(): Promise<StoredLog[]> {
  const logs = await listLogs();
  const isCasual = ({ isPractice, series }: StoredLog) => isPractice || seriesById(series).isAnyDay;
  const used = await withQsos(logs.filter(isCasual));
  return logs.filter((log) => !isCasual(log) || used.includes(log));
}

/** The code for several entries is loaded only for a log that has them. */
export const otherEntriesOf = async (log: StoredLog, qsos: readonly StoredQso[]): Promise<ScoredEntry[]> =>
  log.otherEntries ? (await import('./entries')).scoreOtherEntries(log, qsos) : [];

/** The due logs that have something to send. Each further entry of a log is listed as a log with the same id. */
export async function unsentLogs(logs: readonly StoredLog[], now: Instant): Promise<DueLog[]> {
  const own = await withQsos(dueLogs(logs, now).map(({ log }) => log));
  const recent = logs.filter(({ otherEntries, day }) => otherEntries && day >= dayOf(now - MAX_SENDING_PERIOD));
  const others = await Promise.all(recent.map(async (log) => otherEntriesOf(log, await readQsos(log.id))));
  return dueLogs([...own, ...others.flat().flatMap(({ log, qsos }) => (qsos.length > 0 ? log : []))], now);
}

/** In the order of logging. */
export const readQsos = async (logId: string): Promise<StoredQso[]> =>
  (await read('qsos', ['logId', logId])).filter(isLive).sort(byPosition);

/** The QSOs of every log that is not deleted. One log at a time, so that years of them never hold up a key press. */
export async function readAllQsos(): Promise<StoredQso[]> {
  const qsosByLog: StoredQso[][] = [];
  for (const { id } of await listLogs()) qsosByLog.push(await readQsos(id));
  return qsosByLog.flat();
}

export const storedQsos = (qsos: Qso[], logId: string, firstPosition: number): StoredQso[] =>
  qsos.map((qso, index) => ({
    ...qso,
    edits: undefined,
    id: newId(),
    changedAt: Date.now(),
    logId,
    position: firstPosition + index,
  }));

export async function createLog(log: Omit<StoredLog, keyof Stored>, qsos: Qso[] = []): Promise<string> {
  const id = newId();
  const { rulesFile, sendsSerialsByDefault } = editionById(log.rules) ?? {};
  const byEdition = { ...(rulesFile && { rulesFile }), ...(sendsSerialsByDefault && { sendsSerials: true }) };
  await save({
    logs: [{ ...byEdition, ...log, id, changedAt: Date.now(), lastSerials: serialsSentIn(qsos) }],
    qsos: storedQsos(qsos, id, 1),
  });
  void askToKeepData();
  return id;
}

async function markDeleted(id: string, isDeleted: boolean): Promise<void> {
  await save({
    logs: (await read('logs', ['id', id])).map((log) => edited(log, { ...log, isDeleted: isDeleted || undefined })),
  });
  await reloadChanges([id]);
}

export const undeleteLog = (id: string): Promise<void> => markDeleted(id, false);

export async function deleteLog(id: string): Promise<Undo> {
  await markDeleted(id, true);
  return () => undeleteLog(id);
}
