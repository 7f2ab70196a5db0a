import { groupBy } from '../../lib/lists';
import { newChange, patchBetween } from '../changes';
import { tablesIn } from '../database';
import {
  type Batch,
  type Change,
  isLive,
  revised,
  type Stored,
  type StoredLog,
  type StoredSetting,
  type TableName,
} from '../records';

const byId = <Item extends Stored>(records: Item[] = []): Map<string, Item> =>
  new Map(records.map((record) => [record.id, record]));

/** The later version, except that a backup never deletes. A tie goes to the backup where an undone restore left a mark. */
function laterOf<Item extends Stored>(mine: Item, theirs: Item): Item {
  if (theirs.isDeleted) return mine;
  return theirs.changedAt > mine.changedAt || (theirs.changedAt === mine.changedAt && mine.isDeleted) ? theirs : mine;
}

/** Whoever restores a backup after deleting a log wants it back. */
function mergedLog(mine: StoredLog, theirs: StoredLog): StoredLog {
  const later = laterOf(mine, theirs);
  return later.isDeleted && isLive(theirs) ? revised(later, { isDeleted: false }) : later;
}

/** This device's choices stay. Lists, such as the saved sites, gain what they lack. */
function mergedSetting(mine: StoredSetting, theirs: StoredSetting): StoredSetting {
  if (mine.isDeleted) return laterOf(mine, theirs);
  if (!Array.isArray(mine.value) || !Array.isArray(theirs.value)) return mine;
  const known = new Set(mine.value.map((item) => JSON.stringify(item)));
  const lacking = theirs.value.filter((item) => !known.has(JSON.stringify(item)));
  return lacking.length > 0 ? revised(mine, { value: [...mine.value, ...lacking] }) : mine;
}

function merged(name: TableName, mine: Stored, theirs: Stored): Stored {
  if (name === 'logs') return mergedLog(mine as StoredLog, theirs as StoredLog);
  return name === 'settings' ? mergedSetting(mine, theirs) : laterOf(mine, theirs);
}

/** The records of a backup that this device should take. */
export function recordsToTake(here: Batch, backup: Batch): Batch {
  return Object.fromEntries(
    tablesIn(backup).map(([name, records]) => {
      const known = byId<Stored>(here[name]);
      const taken = records.flatMap((theirs) => {
        const mine = known.get(theirs.id);
        const winner = mine ? merged(name, mine, theirs) : theirs;
        return winner === mine ? [] : [winner];
      });
      return [name, taken];
    }),
  );
}

/** Adds what the restore does to logs that are already here: a step in their history, and the need to send them again. */
export function withHistory(here: Batch, taken: Batch): Batch {
  const [knownQsos, logs] = [byId(here.qsos), byId(taken.logs)];
  const qsosByLog = groupBy(taken.qsos ?? [], ({ logId }) => logId);
  const changes: Change[] = [];
  for (const mine of here.logs?.filter(isLive) ?? []) {
    const qsos = (qsosByLog.get(mine.id) ?? [])
      .filter(isLive)
      .flatMap((qso) => patchBetween(knownQsos.get(qso.id) ?? { ...qso, isDeleted: true }, qso) ?? []);
    const log = patchBetween(mine, logs.get(mine.id) ?? mine) ?? undefined;
    if (qsos.length > 0 || log) changes.push(newChange(mine.id, { kind: 'restored', qsos, log }));
    if (qsos.length > 0 && mine.sent && !logs.has(mine.id)) logs.set(mine.id, revised(mine, { sent: 'outdated' }));
  }
  return { ...taken, logs: [...logs.values()], changes: [...(taken.changes ?? []), ...changes] };
}

/** What puts things back as they were. A log that came with the backup goes to the deleted logs, whole. */
export function reversalOf(here: Batch, written: Batch): Batch {
  const knownLogs = byId(here.logs);
  const isInNewLog = (record: Stored) => 'logId' in record && !knownLogs.has(String(record.logId));
  return Object.fromEntries(
    tablesIn(written).map(([name, records]) => {
      const known = byId<Stored>(here[name]);
      const reversed = records
        .filter((record) => !isInNewLog(record))
        .map((record) => known.get(record.id) ?? { ...record, isDeleted: true });
      return [name, reversed];
    }),
  );
}
