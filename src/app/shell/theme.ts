import { effect, type ReadonlySignal, signal } from '@preact/signals';
import { settings } from '../../store/settings';

function matching(query: string): ReadonlySignal<boolean> {
  const media = matchMedia(query);
  const matches = signal(media.matches);
  media.addEventListener('change', () => {
    matches.value = media.matches;
  });
  return matches;
}

const prefersDark = matching('(prefers-color-scheme: dark)');
export const isTouchScreen = matching('(pointer: coarse)');
export const isWideScreen = matching('(min-width: 900px) and (min-height: 500px)');

export function followAppearance(): void {
  effect(() => {
    const { theme, gloves } = settings.value;
    const { dataset } = document.documentElement;
    dataset.theme = theme === 'auto' ? (prefersDark.value ? 'dark' : 'light') : theme;
    dataset.gloves = String(gloves);
    document.querySelector('meta[name=theme-color]')?.setAttribute('content', theme === 'night' ? '#000' : '#0f1b2d');
  });
}
