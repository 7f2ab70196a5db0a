import { computed, signal } from '@preact/signals';
import type { Fix } from '../../../checking/fixes';
import type { EntryOverrides } from '../../../contests/contest';
import type { RejectedFile } from '../../../intake/files';
import { importedCopies } from '../../../store/contest-files';
import { createLog, listLogs } from '../../../store/logs';
import { toast } from '../../components/Toast';
import { t } from '../../shell/language';
import { go } from '../../shell/navigation';
import { checker, withProgress } from '../../workers/client';
import type { LogSummary } from '../../workers/log-summary';

// Kept outside the screen, so that the files are still there after a look at the logger.
export const summaries = signal<LogSummary[]>([]);
export const rejected = signal<RejectedFile[]>([]);
export const chosenFile = signal('');

/** What the user last gave as the own station, to be offered for the next file. */
export const givenStation = signal<EntryOverrides['station']>({});

/** The entries of a file that holds several are named after it. */
const isFrom = ({ files }: LogSummary, name: string): boolean =>
  files.some((file) => `${file} · `.startsWith(`${name} · `));

export const chosenSummary = computed(
  () => summaries.value.find((summary) => isFrom(summary, chosenFile.value)) ?? summaries.value[0],
);

/** A report that has not changed leads to the same stored log again. */
const storedIds = new WeakMap<LogSummary, string>();

export const keyOf = ({ files }: LogSummary): string => files[0] ?? '';

/** The imported contests with which the summaries were made. */
let checkedWith = importedCopies();

const checkAfter = (change: () => Promise<void>): Promise<void> =>
  withProgress(async () => {
    await change();
    checkedWith = importedCopies();
    summaries.value = await checker().check(Date.now());
  });

export function checkAgainIfContestsChanged(): void {
  if (summaries.value.length > 0 && checkedWith !== importedCopies()) void checkAfter(async () => {});
}

const undo = () => checkAfter(() => checker().undo());

/** Every pasted text has the same name, and must not replace the one before. */
function withFreeName(file: File): File {
  const isTaken = (name: string) => summaries.value.some((summary) => isFrom(summary, name));
  let name = file.name;
  for (let number = 2; isTaken(name); number++) name = `${file.name} ${number}`;
  return new File([file], name);
}

export const addFiles = (given: File[], isPasted = false): Promise<void> =>
  checkAfter(async () => {
    const files = isPasted ? given.map(withFreeName) : given;
    rejected.value = await checker().add(files, isPasted);
    const first = files.find(({ name }) => !rejected.value.some(({ file }) => file === name));
    if (first) chosenFile.value = first.name;
  });

export const overrideEntry = (summary: LogSummary, overrides: EntryOverrides): Promise<void> =>
  checkAfter(() => checker().overrideEntry(keyOf(summary), overrides));

export const setStation = (summary: LogSummary, station: EntryOverrides['station']): Promise<void> =>
  checkAfter(() => {
    givenStation.value = { ...givenStation.value, ...station };
    return checker().setStation(keyOf(summary), station);
  });

export async function assignHeading(summary: LogSummary, heading: string, column: string): Promise<void> {
  await checkAfter(() => checker().assignHeading(keyOf(summary), heading, column));
  toast(t('check.column-assigned', { heading }), undo);
}

export async function fixAll(summary: LogSummary): Promise<void> {
  await checkAfter(() => checker().fixAll(keyOf(summary), Date.now()));
  toast(t('check.fixed'), undo);
}

export async function fix(summary: LogSummary, chosen: Fix): Promise<void> {
  await checkAfter(() => checker().fix(keyOf(summary), chosen));
  toast(t('check.fixed'), undo);
}

export async function remove(summary: LogSummary): Promise<void> {
  await checkAfter(() => checker().remove(keyOf(summary)));
  toast(t('check.removed'), undo);
}

async function store(summary: LogSummary): Promise<string | undefined> {
  const earlier = storedIds.get(summary);
  if (earlier && (await listLogs()).some(({ id }) => id === earlier)) return earlier;
  const own = await checker().own(keyOf(summary));
  if (!own || !summary.scoring) return undefined;
  const { qsos, ...heading } = own;
  const id = await createLog({ ...heading, ...summary.scoring.entry }, qsos);
  storedIds.set(summary, id);
  return id;
}

/** Makes the checked file one of the user's logs, and opens it. */
export const importAsOwnLog = (summary: LogSummary, screen: '' | '/send'): Promise<void> =>
  withProgress(async () => {
    const id = await store(summary);
    if (id) go(`/log/${id}${screen}`);
  });
