import { groupBy } from '../../lib/lists';
import { isSame } from '../../lib/values';
import { newChange, patchBetween } from '../changes';
import { tablesIn } from '../database';
import { edited } from '../edits';
import {
  type Batch,
  type Change,
  CONTEST_FILES,
  type Conflict,
  isLive,
  RESULTS_DECISIONS,
  RESULTS_FILES,
  revised,
  type Stored,
  type StoredLog,
  type StoredQso,
  type StoredSetting,
} from '../records';
import { contentChecksum, FIELDS_OUTSIDE_ENTRY, withSentChecksum, withSentState } from '../sent';
import { highestSerials } from '../serials';
import { type FieldConflict, mergeRecord, stampsFromHistory } from './merge-record';

export const byId = <Item extends Stored>(records: Item[] = []): Map<string, Item> =>
  new Map(records.map((record) => [record.id, record]));

/** What a merge changes or adds. `merge` gives `mine` itself to keep it. */
function taken<Item extends Stored>(
  here: Item[] | undefined,
  backup: Item[] | undefined,
  merge: (mine: Item, theirs: Item) => Item,
): Item[] {
  const known = byId(here);
  return (backup ?? []).flatMap((theirs) => {
    const mine = known.get(theirs.id);
    const merged = mine ? merge(mine, theirs) : theirs;
    return merged === mine ? [] : [merged];
  });
}

/** A tie goes to the backup where an undone restore left a mark. */
const laterOf = <Item extends Stored>(mine: Item, theirs: Item): Item =>
  theirs.changedAt > mine.changedAt || (theirs.changedAt === mine.changedAt && mine.isDeleted && isLive(theirs))
    ? theirs
    : mine;

/** A removed file has lost its content, so only a backup can bring it back, and no backup removes one. */
const presentOf = <Item extends Stored>(mine: Item, theirs: Item): Item =>
  isLive(mine) === isLive(theirs) ? laterOf(mine, theirs) : isLive(mine) ? mine : theirs;

/** This device's choices stay. Lists, such as the saved sites, gain what they lack. */
function mergedSetting(mine: StoredSetting, theirs: StoredSetting): StoredSetting {
  if (mine.isDeleted) return presentOf(mine, theirs);
  const [own, other] = [mine.value, theirs.value];
  if (!Array.isArray(own) || !Array.isArray(other)) return mine;
  const lacking = other.filter((item) => !own.some((known) => isSame(known, item)));
  return lacking.length > 0 ? revised(mine, { value: [...own, ...lacking] }) : mine;
}

/** Collects the conflicts of one restore while it merges. */
class Merger {
  readonly conflicts: Conflict[] = [];
  private readonly stampMine: ReturnType<typeof stampsFromHistory>;
  private readonly stampTheirs: ReturnType<typeof stampsFromHistory>;

  constructor(here: Batch, backup: Batch) {
    this.stampMine = stampsFromHistory(here.changes);
    this.stampTheirs = stampsFromHistory(backup.changes);
  }

  merge<Item extends Stored>(mine: Item, theirs: Item, about: Pick<Conflict, 'logId' | 'call'>): Item {
    if (isSame(mine, theirs)) return mine;
    const { merged, conflicts } = mergeRecord(this.stampMine(mine), this.stampTheirs(theirs));
    for (const conflict of conflicts) this.list({ ...conflict, ...about, recordId: mine.id });
    return isSame(merged, mine) ? mine : merged;
  }

  list(conflict: FieldConflict & Pick<Conflict, 'recordId' | 'logId' | 'call'>): void {
    this.conflicts.push({ ...conflict, changedAt: Date.now() });
  }
}

interface LogVersion {
  log: StoredLog;
  qsos: StoredQso[];
}

function mergedLog(merger: Merger, mine: LogVersion, theirs: LogVersion, qsos: StoredQso[]): StoredLog {
  const { id } = mine.log;
  const listed = merger.conflicts.length;
  let log = merger.merge(withSentChecksum(mine.log, mine.qsos), withSentChecksum(theirs.log, theirs.qsos), {
    logId: id,
  });
  // Whoever restores a backup after deleting a log wants it back. Nor does a log go that was worked on after its deletion elsewhere.
  const isWorkedOn = () => isLive(mine.log) && contentChecksum(log, qsos) !== contentChecksum(theirs.log, theirs.qsos);
  if (log.isDeleted && (isLive(theirs.log) || isWorkedOn())) {
    log = edited(log, { ...log, isDeleted: undefined });
    merger.conflicts.push(...merger.conflicts.splice(listed).filter(({ path }) => path !== 'isDeleted'));
    if (theirs.log.isDeleted) {
      merger.list({
        id: `${id} isDeleted ${theirs.log.changedAt}`,
        recordId: id,
        logId: id,
        path: 'isDeleted',
        lost: true,
      });
    }
  }
  const lastSerials = theirs.log.lastSerials
    ? highestSerials(mine.log.lastSerials, theirs.log.lastSerials)
    : mine.log.lastSerials;
  const merged = withSentState({ ...log, lastSerials }, qsos);
  return isSame(merged, withSentChecksum(mine.log, mine.qsos)) ? mine.log : merged;
}

/** What a restore does to a log that is already here, as one step of its history. */
function historyStep(
  mine: StoredLog,
  merged: StoredLog,
  known: Map<string, StoredQso>,
  takenQsos: StoredQso[],
): Change[] {
  const qsos = takenQsos.flatMap((qso) => {
    const old = known.get(qso.id) ?? { ...qso, isDeleted: true };
    return (isLive(old) || isLive(qso) ? patchBetween(old, qso) : null) ?? [];
  });
  const unchanged = [...FIELDS_OUTSIDE_ENTRY, 'isDeleted'].map((field) => [field, mine[field as keyof StoredLog]]);
  const log = patchBetween(mine, { ...merged, ...Object.fromEntries(unchanged) }) ?? undefined;
  return qsos.length > 0 || log ? [newChange(mine.id, { kind: 'restored', qsos, log })] : [];
}

/** The records to write so that this device holds everything of a backup too. */
export function mergeBackup(here: Batch, backup: Batch): Batch {
  const merger = new Merger(here, backup);
  const qsos = taken(here.qsos, backup.qsos, (mine, theirs) =>
    merger.merge(mine, theirs, { logId: mine.logId, call: mine.call }),
  );
  const [myQsos, theirQsos, takenQsos] = [here.qsos, backup.qsos, qsos].map((all = []) =>
    groupBy(all, ({ logId }) => logId),
  );
  const [knownLogs, knownQsos] = [byId(here.logs), byId(here.qsos)];
  // The other device's steps may not all have been applied here, so its history comes only with a log that is new.
  const changes = taken(
    here.changes,
    backup.changes?.filter(({ logId }) => !knownLogs.has(logId)),
    laterOf,
  );
  const logs = taken(here.logs, backup.logs, (mine, theirs) => {
    const [own = [], other = [], fresh = []] = [myQsos, theirQsos, takenQsos].map((byLog) => byLog?.get(mine.id));
    const all = [...byId([...own, ...fresh]).values()];
    const merged = mergedLog(merger, { log: mine, qsos: own }, { log: theirs, qsos: other }, all);
    changes.push(...historyStep(mine, merged, knownQsos, fresh));
    return merged;
  });
  const decisions = taken(here[RESULTS_DECISIONS], backup[RESULTS_DECISIONS], (mine, theirs) =>
    merger.merge(mine, theirs, {}),
  );
  const listed = byId(here.conflicts?.filter(isLive));
  const unlisted = merger.conflicts.filter(({ id }) => !listed.has(id));
  return {
    logs,
    qsos,
    changes,
    conflicts: [...byId([...taken(here.conflicts, backup.conflicts, laterOf), ...unlisted]).values()],
    settings: taken(here.settings, backup.settings, mergedSetting),
    [RESULTS_DECISIONS]: decisions,
    [RESULTS_FILES]: taken(here[RESULTS_FILES], backup[RESULTS_FILES], presentOf),
    'call-lists': taken(here['call-lists'], backup['call-lists'], presentOf),
    [CONTEST_FILES]: taken(here[CONTEST_FILES], backup[CONTEST_FILES], presentOf),
    summits: taken(here.summits, backup.summits, presentOf),
    parked: taken(here.parked, backup.parked, laterOf),
  };
}

/** What puts things back as they were. A log that came with the backup goes to the deleted logs, whole. */
export function reversalOf(here: Batch, written: Batch): Batch {
  const knownLogs = byId(here.logs);
  const isInNewLog = (record: Stored) => 'logId' in record && !knownLogs.has(String(record.logId));
  return Object.fromEntries(
    tablesIn(written).map(([name, records]) => {
      const known = byId<Stored>(here[name]);
      const reversed = records
        .filter((record) => name === 'conflicts' || !isInNewLog(record))
        .map((record) => known.get(record.id) ?? { ...record, isDeleted: true });
      return [name, reversed];
    }),
  );
}
