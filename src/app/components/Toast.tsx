import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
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

const hasInlinePlace = signal(false);

/** It floats above the screen, unless that screen gives it a place of its own, where it covers nothing. */
export function Toast({ isInline = false }: { isInline?: boolean }): JSX.Element {
  useLayoutEffect(() => {
    if (!isInline) return;
    hasInlinePlace.value = true;
    return () => {
      hasInlinePlace.value = false;
    };
  }, [isInline]);
  const { text, undo } = (isInline === hasInlinePlace.value && current.value) || {};
  const takeBack = () => {
    dismiss();
    undo?.();
  };
  return (
    <div aria-live="polite" class={isInline ? 'inline-toast' : undefined}>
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
