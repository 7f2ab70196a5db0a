import './progress.css';
import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { t } from '../language';

/** The share that is done. Null while no worker has anything to do. */
export const progress = signal<number | null>(null);

/** The message of an unforeseen failure in the last piece of work. */
const failure = signal<string | null>(null);

let running = 0;

export function showProgress(share: number): void {
  progress.value = share;
}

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

function forgetFailure(): void {
  failure.value = null;
}

/** Its own component, so that a step of progress draws nothing else anew. */
export function Progress(): JSX.Element | null {
  useEffect(() => forgetFailure, []);
  if (failure.value)
    return (
      <p class="notice error" role="alert">
        {t('check.failed', { cause: failure.value })}
      </p>
    );
  if (progress.value === null) return null;
  return (
    <div
      class="progress"
      role="progressbar"
      aria-label={t('check.working')}
      aria-valuenow={Math.round(progress.value * 100)}
    >
      <div style={{ width: `${10 + progress.value * 85}%` }} />
    </div>
  );
}
