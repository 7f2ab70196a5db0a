import { signal } from '@preact/signals';
import { proxy, type Remote, wrap } from 'comlink';
import type { RulesCopy } from '../../contests/contest';
import { createQueue } from '../../lib/queue';
import { isSame } from '../../lib/values';
import { importedCopies } from '../../store/contest-files';
import type { Services } from './worker';
import workerUrl from './worker.ts?worker&url';

/** The share that is done. Null while the worker has nothing to do. */
export const progress = signal<number | null>(null);

/** The message of an unexpected failure in the last piece of work. */
export const failure = signal<string | null>(null);

interface Connection {
  services: Remote<Services>;
  /** Rejects if the worker cannot be loaded. Comlink alone would wait for ever. */
  crashed: Promise<never>;
  /** The imported contests that the worker has been given. */
  copies: readonly RulesCopy[];
}

let connection: Connection | undefined;
let running = 0;

function showProgress(share: number): void {
  // Progress has a message channel of its own, so a last step may arrive after the result.
  if (running > 0) progress.value = share;
}

function connect(): Connection {
  const worker = new Worker(workerUrl, { type: 'module' });
  const services = wrap<Services>(worker);
  void services.setProgressListener(proxy(showProgress));
  const crashed = new Promise<never>((_, reject) => {
    worker.onerror = ({ message }) => {
      worker.terminate();
      connection = undefined;
      reject(new Error(message));
    };
  });
  return { services, crashed, copies: [] };
}

/** The worker starts with the first call, and again after it has failed. */
function connected(): Connection {
  connection ??= connect();
  return connection;
}

export const checker = (): Remote<Services>['checker'] => connected().services.checker;

export const resultsService = (): Remote<Services>['results'] => connected().services.results;

export const summitService = (): Remote<Services>['summits'] => connected().services.summits;

async function shareImportedContests(): Promise<void> {
  const [worker, copies] = [connected(), importedCopies()];
  if (isSame(worker.copies, copies)) return;
  await worker.services.setImportedContests(copies);
  worker.copies = copies;
}

const enqueue = createQueue();

/**
 * Shows progress for as long as the work takes, and its failure afterwards. One piece of work runs after the other,
 * so that two quick taps cannot overwrite each other's changes.
 */
export async function withProgress(work: () => Promise<void>): Promise<void> {
  running++;
  progress.value = 0;
  failure.value = null;
  try {
    await enqueue(() => Promise.race([connected().crashed, shareImportedContests().then(work)]));
  } catch (cause) {
    failure.value = String(cause);
  } finally {
    if (--running === 0) progress.value = null;
  }
}
