import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { t } from '../shell/language';
import { address } from '../shell/navigation';

const SHOWN_MS = 8000;

interface ToastMessage {
  text: string;
  undo?: () => unknown;
  address?: string;
}

const current = signal<ToastMessage | null>(null);
let timer: number | undefined;

/** Says something in passing, with an Undo button if there is a way back. */
export function toast(text: string, undo?: () => unknown): void {
  const shown: ToastMessage = { text, undo };
  current.value = shown;
  // Its screen is known only once the action that raised it has finished navigating.
  setTimeout(() => Object.assign(shown, { address: address.peek() }));
  clearTimeout(timer);
  timer = setTimeout(dismiss, undo ? SHOWN_MS : SHOWN_MS / 2);
}

function dismiss(): void {
  current.value = null;
}

address.subscribe((now) => (current.peek()?.address ?? now) === now || dismiss());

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
