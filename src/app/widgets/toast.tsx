import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { t } from '../language';

const SHOWN_MS = 8000;

const current = signal<{ text: string; undo?: () => unknown } | null>(null);
let timer: number | undefined;

/** Says something in passing, with an Undo button if there is a way back. */
export function toast(text: string, undo?: () => unknown): void {
  current.value = { text, undo };
  clearTimeout(timer);
  timer = setTimeout(dismiss, undo ? SHOWN_MS : SHOWN_MS / 2);
}

function dismiss(): void {
  current.value = null;
}

export function Toast(): JSX.Element {
  const { text, undo } = current.value ?? {};
  const takeBack = () => {
    dismiss();
    undo?.();
  };
  return (
    <div aria-live="polite">
      {text && (
        <div class="toast">
          <span class="grow">{text}</span>
          {undo && (
            <button type="button" class="primary" onClick={takeBack}>
              {t('app.undo')}
            </button>
          )}
        </div>
      )}
    </div>
  );
}
