import { suspectClearing, withDatabase, withTimeout } from './database';
import type { StoredLog, StoredQso } from './records';
import { highestSerials } from './serials';
import { confirmSaved, save, showStorageProblem, storageProblem, unsavedIn } from './storage';

export interface Addition {
  log: StoredLog;
  qso: StoredQso;
}

/** Gives the QSO its serial from the latest state of the log. */
type Numbering = (log: StoredLog) => Addition;

/** The serial is read, given and stored in one transaction, so two tabs cannot give the same one. */
function commitAddition(known: StoredLog, number: Numbering): Promise<Addition> {
  return withDatabase((database) =>
    database.transaction('rw', ['logs', 'qsos'], async () => {
      const [logs, qsos] = [database.table<StoredLog>('logs'), database.table<StoredQso>('qsos')];
      const stored = await logs.get(known.id);
      if (!stored) suspectClearing();
      const latest = stored && stored.changedAt >= known.changedAt ? stored : known;
      const added = number({ ...latest, lastSerials: highestSerials(known.lastSerials, stored?.lastSerials) });
      await Promise.all([logs.put(added.log), qsos.put(added.qso)]);
      return added;
    }),
  );
}

/** Resolves once the QSO is on disk. If that fails, it rejects, or with `keepInMemory` leaves the QSO to be retried. */
export async function append(known: StoredLog, number: Numbering, keepInMemory: boolean): Promise<Addition> {
  if (!(keepInMemory && storageProblem.peek() === 'unavailable')) {
    try {
      const added = await withTimeout(commitAddition(known, number));
      confirmSaved({ logs: [added.log], qsos: [added.qso] });
      // An older version of the log must not be written over this one later.
      if (unsavedIn('logs').some(({ id }) => id === known.id)) await save({ logs: [added.log] });
      return added;
    } catch (cause) {
      showStorageProblem(cause);
      if (!keepInMemory) throw cause;
    }
  }
  const added = number(known);
  await save({ logs: [added.log], qsos: [added.qso] });
  return added;
}
