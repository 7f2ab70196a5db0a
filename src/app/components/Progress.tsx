import './progress.css';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { t } from '../shell/language';
import { failure, progress } from '../workers/client';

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
