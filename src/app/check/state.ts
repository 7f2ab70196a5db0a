import { computed, signal } from '@preact/signals';
import type { RefusedFile } from '../../checking/checked-log';
import type { Mend } from '../../checking/mends';
import type { Insisted } from '../../contests/rule-set';
import { createLog, listLogs } from '../../store/logs';
import { t } from '../language';
import { go } from '../route';
import { working } from '../widgets/Progress';
import { toast } from '../widgets/toast';
import { bench } from './link';
import type { Report } from './report';

// Kept outside the screen, so that the files are still there after a look at the logger.
export const reports = signal<Report[]>([]);
export const refused = signal<RefusedFile[]>([]);
export const chosenFile = signal('');

export const chosenReport = computed(
  () => reports.value.find(({ files }) => files.includes(chosenFile.value)) ?? reports.value[0],
);

/** A report that has not changed leads to the same stored log again. */
const storedIds = new WeakMap<Report, string>();

export const keyOf = ({ files }: Report): string => files[0] ?? '';

const checkAfter = (change: () => Promise<void>): Promise<void> =>
  working(async () => {
    await change();
    reports.value = await bench.check(Date.now());
  });

const undo = () => checkAfter(bench.undo);

export const addFiles = (files: File[], isPasted = false): Promise<void> =>
  checkAfter(async () => {
    refused.value = await bench.add(files, isPasted);
    const first = files.find(({ name }) => !refused.value.some(({ file }) => file === name));
    if (first) chosenFile.value = first.name;
  });

export const insist = (report: Report, insisted: Insisted): Promise<void> =>
  checkAfter(() => bench.insist(keyOf(report), insisted));

export async function mend(report: Report, chosen: Mend): Promise<void> {
  await checkAfter(() => bench.mend(keyOf(report), chosen));
  toast(t('check.mended'), undo);
}

export async function remove(report: Report): Promise<void> {
  await checkAfter(() => bench.remove(keyOf(report)));
  toast(t('check.removed'), undo);
}

async function store(report: Report): Promise<string | undefined> {
  const earlier = storedIds.get(report);
  if (earlier && (await listLogs()).some(({ id }) => id === earlier)) return earlier;
  const own = await bench.own(keyOf(report));
  if (!own || !report.scoring) return undefined;
  const { qsos, ...heading } = own;
  const id = await createLog({ ...heading, ...report.scoring.entry }, qsos);
  storedIds.set(report, id);
  return id;
}

/** Makes the checked file one of the user's logs, and opens it. */
export const adopt = (report: Report, screen: '' | '/send'): Promise<void> =>
  working(async () => {
    const id = await store(report);
    if (id) go(`/log/${id}${screen}`);
  });
