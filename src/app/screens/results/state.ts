import { signal } from '@preact/signals';
import { baseName, deliveryIn } from '../../../intake/files';
import { groupBy } from '../../../lib/lists';
import type { Action } from '../../../results/actions';
import { DEFAULT_TOLERANCE_MINUTES, type Decisions, type Policy } from '../../../results/decisions';
import { collection } from '../../../store/collections';
import { RESULTS_DECISIONS, RESULTS_FILES } from '../../../store/records';
import { settings } from '../../../store/settings';
import { read } from '../../../store/storage';
import { toast } from '../../components/Toast';
import { t } from '../../shell/language';
import { go, pathParameter } from '../../shell/navigation';
import { resultsService, withProgress } from '../../workers/client';
import type { Overview, PickedFile, ResultsFile } from '../../workers/results-service';

export interface Options extends Pick<Policy, 'crossChecks' | 'toleranceMinutes'> {
  /** Set where the manager names the rules for all logs. */
  rules?: string;
}

type Changes = Action['changes'];

/** The options are stored with the decisions, whose ids are the entrants' keys. */
const OPTIONS_ID = 'options';
const DEFAULT_OPTIONS: Options = { crossChecks: true, toleranceMinutes: DEFAULT_TOLERANCE_MINUTES };

const storedFiles = collection<ResultsFile & { order: number }>(RESULTS_FILES);
const storedDecisions = collection<{ decisions?: Decisions; options?: Options }>(RESULTS_DECISIONS);

/** Null until the stored season has been read. */
export const overview = signal<Overview | null>(null);
export const options = signal(DEFAULT_OPTIONS);

async function compile(readsFiles: boolean): Promise<void> {
  const stored = await storedDecisions.all();
  const chosen = stored.find(({ id }) => id === OPTIONS_ID)?.options ?? DEFAULT_OPTIONS;
  options.value = chosen;
  if (readsFiles)
    await resultsService().read(
      (await storedFiles.all()).sort((a, b) => a.order - b.order),
      chosen.rules,
    );
  const decisions = Object.fromEntries(stored.map(({ id, decisions = {} }) => [id, decisions]));
  overview.value = await resultsService().compile({ ...chosen, decisions, clubCalls: settings.value.clubCalls });
}

export const reload = (): Promise<void> => withProgress(() => compile(true));

/** Files that were added again after the manager had removed them. */
export const keptOut = signal<ResultsFile[]>([]);

/** A file is known by its content and receipt, and not by the mailbox or folder that it was in. */
const keyOf = (file: ResultsFile): string =>
  'bytes' in file ? `${deliveryIn(file.id)} ${baseName(file.name)}` : file.id;

/** The screen opens with the newest session, which shows only its own items. */
function hasItemsOutOfSight(): boolean {
  const { attention = [], nights = [] } = overview.value ?? {};
  return attention.some(({ isDismissed, place }) => !isDismissed && place && place.page !== nights.at(-1)?.key);
}

async function store(files: ResultsFile[], { restoresRemoved }: { restoresRemoved: boolean }): Promise<void> {
  const stored = await storedFiles.all();
  const known = new Set(stored.map(keyOf));
  const unknown = [...groupBy(files, keyOf)].flatMap(([key, [file]]) => (known.has(key) ? [] : file));
  const marks = restoresRemoved ? [] : (await read(RESULTS_FILES)).filter(({ isDeleted }) => isDeleted);
  const removed = new Set(marks.map(({ id }) => deliveryIn(id)));
  const wasRemoved = (file: ResultsFile) => 'bytes' in file && removed.has(deliveryIn(file.id));
  const fresh = unknown.filter((file) => !wasRemoved(file));
  const last = stored.reduce((most, { order }) => Math.max(most, order), 0);
  if (fresh.length > 0) await storedFiles.put(fresh.map((file, index) => ({ ...file, order: last + 1 + index })));
  await compile(true);
  keptOut.value = unknown.filter(wasRemoved);
  const countIn = (some: ResultsFile[]) => ({ count: some.filter((file) => 'bytes' in file).length });
  const isNothingNew = unknown.length === 0 && files.length > 0;
  toast(isNothingNew ? t('manager.nothing-new', countIn(files)) : t('manager.added', countIn(fresh)));
  if (!viewInAddress().page && hasItemsOutOfSight()) showView({ page: ATTENTION_PAGE }, { replace: true });
}

export const addFiles = (picked: PickedFile[] | Promise<PickedFile[]>): Promise<void> =>
  withProgress(async () => store(await resultsService().open(await picked), { restoresRemoved: false }));

export const addKeptOut = (): Promise<void> => withProgress(() => store(keptOut.value, { restoresRemoved: true }));

export const removeFiles = (ids: string[]): Promise<void> =>
  withProgress(async () => {
    const undo = await storedFiles.remove(ids);
    await compile(true);
    toast(t('manager.removed'), () => undo().then(reload));
  });

async function storedById(): Promise<Map<string, Decisions | undefined>> {
  return new Map((await storedDecisions.all()).map(({ id, decisions }) => [id, decisions]));
}

/** Returns the changes that take these back. A decision may move an entry, so the view follows one of its files. */
async function change(changes: Changes, fileKey?: string): Promise<Changes> {
  const stored = await storedById();
  const parts = Object.entries(changes);
  await storedDecisions.put(parts.map(([id, part]) => ({ id, decisions: { ...stored.get(id), ...part } })));
  await compile(false);
  const place = fileKey && (await resultsService().findEntrant(fileKey));
  if (place && place.entrant !== viewInAddress().entrant) showView(place, { replace: true });
  const earlier = (id: string, part: Decisions): Decisions =>
    Object.fromEntries(Object.keys(part).map((field) => [field, stored.get(id)?.[field as keyof Decisions]]));
  return Object.fromEntries(parts.map(([id, part]) => [id, earlier(id, part)]));
}

export const decide = (id: string, partOf: (earlier: Decisions) => Decisions, fileKey?: string): Promise<void> =>
  withProgress(async () => {
    await change({ [id]: partOf((await storedById()).get(id) ?? {}) }, fileKey);
  });

const changeWithToast = (text: string, changes: Changes, fileKey?: string): Promise<void> =>
  withProgress(async () => {
    const back = await change(changes, fileKey);
    toast(text, () => withProgress(async () => void (await change(back, fileKey))));
  });

export const decideWithUndo = (changes: Changes, fileKey?: string): Promise<void> =>
  changeWithToast(t('manager.saved'), changes, fileKey);

export const undoDecision = (changes: Changes, fileKey?: string): Promise<void> =>
  changeWithToast(t('manager.undone'), changes, fileKey);

export const changeOptions = (part: Partial<Options>): Promise<void> =>
  withProgress(async () => {
    await storedDecisions.put([{ id: OPTIONS_ID, options: { ...options.value, ...part } }]);
    await compile('rules' in part);
  });

/** A year, the key of a night, `ATTENTION_PAGE` or `UNUSED_PAGE`. */
export type Page = number | string;

export const ATTENTION_PAGE = 'attention';
export const UNUSED_PAGE = 'unused';

/** What the screen shows. It is kept in the address, so that Back and a reload do what one expects. */
export interface ViewState {
  page?: Page;
  entrant?: string;
}

export function viewInAddress(): ViewState {
  const page = pathParameter('page') ?? undefined;
  return { page: Number(page) || page, entrant: pathParameter('entrant') ?? undefined };
}

export function showView({ page = '', entrant }: ViewState, options?: { replace: boolean }): void {
  go(`/desk?${new URLSearchParams({ page: String(page), ...(entrant && { entrant }) })}`, options);
}
