import { signal } from '@preact/signals';
import { DEFAULT_TOLERANCE_MINUTES, type Decisions, type Policy } from '../../../results/decisions';
import { collection } from '../../../store/collections';
import { RESULTS_DECISIONS, RESULTS_FILES } from '../../../store/records';
import { settings } from '../../../store/settings';
import { toast } from '../../components/Toast';
import { t } from '../../shell/language';
import { go, pathParameter } from '../../shell/navigation';
import { resultsService, withProgress } from '../../workers/client';
import type { Overview, PickedFile, ResultsFile } from '../../workers/results-service';

export interface Options extends Pick<Policy, 'crossChecks' | 'toleranceMinutes'> {
  /** Set where the manager names the rules for all logs. */
  rules?: string;
}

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

export const addFiles = (picked: PickedFile[] | Promise<PickedFile[]>): Promise<void> =>
  withProgress(async () => {
    const opened = await resultsService().open(await picked);
    const last = (await storedFiles.all()).reduce((most, { order }) => Math.max(most, order), 0);
    await storedFiles.put(opened.map((file, index) => ({ ...file, order: last + 1 + index })));
    await compile(true);
    toast(t('manager.added', { count: opened.filter((file) => 'bytes' in file).length }));
  });

export const removeFiles = (ids: string[]): Promise<void> =>
  withProgress(async () => {
    const undo = await storedFiles.remove(ids);
    await compile(true);
    toast(t('manager.removed'), () => undo().then(reload));
  });

export const decide = (key: string, change: (earlier: Decisions) => Decisions): Promise<void> =>
  withProgress(async () => {
    const earlier = (await storedDecisions.all()).find(({ id }) => id === key)?.decisions ?? {};
    await storedDecisions.put([{ id: key, decisions: { ...earlier, ...change(earlier) } }]);
    await compile(false);
  });

export const changeOptions = (part: Partial<Options>): Promise<void> =>
  withProgress(async () => {
    await storedDecisions.put([{ id: OPTIONS_ID, options: { ...options.value, ...part } }]);
    await compile('rules' in part);
  });

/** A year, the key of a night, or `UNUSED_PAGE`. */
export type Page = number | string;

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
