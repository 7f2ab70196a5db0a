// The contests that the user has imported. Their logs do not depend on them: each keeps a copy of its rules.
import { loadKmContests, setImportedContests } from '../contests';
import type { RulesCopy } from '../contests/contest';
import { isSame } from '../lib/values';
import { collection } from './collections';
import { CONTEST_FILES, type Undo } from './records';
import { onChangeElsewhere, reloadChanges } from './tabs';

/** By the contest's id, so a corrected file takes the place of the earlier one. */
const stored = collection<RulesCopy>(CONTEST_FILES);

let inUse: RulesCopy[] = [];
let loaded: Promise<void> | undefined;

/** For the worker, which has its own list of contests. */
export const importedCopies = (): RulesCopy[] => inUse;

async function load(): Promise<void> {
  const [records] = await Promise.all([stored.all(), loadKmContests()]);
  const copies = records.map(({ editionId, text }) => ({ editionId, text }));
  if (isSame(copies, inUse)) return;
  inUse = copies;
  await setImportedContests(copies);
}

/** Lists the contests that the first screen does without: those scored by km, built in or imported. */
export function loadAllContests(): Promise<void> {
  loaded ??= load().catch((cause) => {
    loaded = undefined;
    throw cause;
  });
  return loaded;
}

export async function addContestFile(id: string, copy: RulesCopy): Promise<void> {
  await stored.put([{ id, ...copy }]);
  await reloadChanges([]);
}

export async function removeContestFile(id: string): Promise<Undo> {
  const undo = await stored.remove([id]);
  await reloadChanges([]);
  return () => undo().then(() => reloadChanges([]));
}

onChangeElsewhere(() => {
  loaded = undefined;
  return loadAllContests();
});
