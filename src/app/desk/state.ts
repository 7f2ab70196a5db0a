import { signal } from '@preact/signals';
import { type Decisions, type Policy, USUAL_TOLERANCE_MINUTES } from '../../results/decisions';
import { settings } from '../../store/settings';
import { shelf } from '../../store/shelves';
import { t } from '../language';
import { working } from '../widgets/Progress';
import { toast } from '../widgets/toast';
import { linkTo } from '../worker-link';
import type { DeskFile, Overview, PickedFile } from './clerk';

export interface Options extends Pick<Policy, 'crossChecks' | 'toleranceMinutes'> {
  /** Set where the manager names the rules for all logs. */
  rules?: string;
}

/** The options lie on the same shelf as the decisions, whose ids are the entrants' keys. */
const OPTIONS_ID = 'options';
const USUAL_OPTIONS: Options = { crossChecks: true, toleranceMinutes: USUAL_TOLERANCE_MINUTES };

const fileShelf = shelf<DeskFile & { order: number }>('desk-files');
const decisionShelf = shelf<{ decisions?: Decisions; options?: Options }>('desk-decisions');

export const clerk = linkTo('clerk');

/** Null until the stored season has been read. */
export const overview = signal<Overview | null>(null);
export const options = signal(USUAL_OPTIONS);

let queue = Promise.resolve();

/** One after the other, so that two quick decisions cannot overwrite each other. */
function inTurn(work: () => Promise<void>): Promise<void> {
  const before = queue;
  queue = working(() => before.then(work));
  return queue;
}

async function compile(readsFiles: boolean): Promise<void> {
  const stored = await decisionShelf.all();
  const chosen = stored.find(({ id }) => id === OPTIONS_ID)?.options ?? USUAL_OPTIONS;
  options.value = chosen;
  if (readsFiles)
    await clerk.read(
      (await fileShelf.all()).sort((a, b) => a.order - b.order),
      chosen.rules,
    );
  const decisions = Object.fromEntries(stored.map(({ id, decisions = {} }) => [id, decisions]));
  overview.value = await clerk.compile({ ...chosen, decisions, clubCalls: settings.value.clubCalls });
}

export const reload = (): Promise<void> => inTurn(() => compile(true));

export const addFiles = (picked: PickedFile[] | Promise<PickedFile[]>): Promise<void> =>
  inTurn(async () => {
    const opened = await clerk.open(await picked);
    const last = (await fileShelf.all()).reduce((most, { order }) => Math.max(most, order), 0);
    await fileShelf.put(opened.map((file, index) => ({ ...file, order: last + 1 + index })));
    await compile(true);
    toast(t('desk.added', { count: opened.filter((file) => 'bytes' in file).length }));
  });

export const removeFiles = (ids: string[]): Promise<void> =>
  inTurn(async () => {
    const undo = await fileShelf.remove(ids);
    await compile(true);
    toast(t('desk.removed'), () => undo().then(reload));
  });

export const decide = (key: string, change: (earlier: Decisions) => Decisions): Promise<void> =>
  inTurn(async () => {
    const earlier = (await decisionShelf.all()).find(({ id }) => id === key)?.decisions ?? {};
    await decisionShelf.put([{ id: key, decisions: { ...earlier, ...change(earlier) } }]);
    await compile(false);
  });

export const changeOptions = (part: Partial<Options>): Promise<void> =>
  inTurn(async () => {
    await decisionShelf.put([{ id: OPTIONS_ID, options: { ...options.value, ...part } }]);
    await compile('rules' in part);
  });
