import { type ReadonlySignal, signal } from '@preact/signals';

const isPast = signal(false);

/** Until then the logger draws only what it takes to type. */
export const isPastFirstFrame: ReadonlySignal<boolean> = isPast;

/** A hidden page gets no frames, and must not wait for them. */
export async function firstFrame(): Promise<void> {
  if (!document.hidden) await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
  isPast.value = true;
}
