import { signal } from '@preact/signals';
import { linkTo } from '../worker-link';
import type { Bench } from './bench';

/** Null while the worker rests. */
export const progress = signal<number | null>(null);

/** The message of an unforeseen failure in the last piece of work. */
export const failure = signal<string | null>(null);

export const bench = linkTo<Bench>(
  () => new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }),
  (share) => {
    progress.value = share;
  },
);

let running = 0;

/** Shows progress for as long as the work takes, and its failure afterwards. */
export async function working(work: () => Promise<void>): Promise<void> {
  running++;
  progress.value = 0;
  failure.value = null;
  try {
    await work();
  } catch (cause) {
    failure.value = String(cause);
  } finally {
    if (--running === 0) progress.value = null;
  }
}
