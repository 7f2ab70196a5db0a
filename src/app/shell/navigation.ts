import { computed, signal } from '@preact/signals';

const readPath = (): string => location.hash.slice(1) || '/';

/** What follows the `#`, which works under any sub-path and needs nothing from the server. */
export const path = signal(readPath());

/** The path without its parameters. */
export const address = computed(() => path.value.split('?')[0] ?? '/');

addEventListener('hashchange', () => {
  path.value = readPath();
});

/** Takes `/check` or `#/check`. With `replace`, Back does not return to the present screen. */
export function go(to: string, options: { replace?: boolean } = {}): void {
  const hash = to.startsWith('#') ? to : `#${to}`;
  if (options.replace) history.replaceState(null, '', hash);
  else location.hash = hash;
  path.value = readPath();
}

/** A value from the part of the path behind `?`. */
export const pathParameter = (name: string): string | null => new URLSearchParams(path.value.split('?')[1]).get(name);
