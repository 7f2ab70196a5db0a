import { type ReadonlySignal, signal } from '@preact/signals';
import { isSame } from '../lib/values';
import { DEFAULT_SETTINGS, isLive, type Settings } from './records';
import { read, save } from './storage';
import { onChangeElsewhere } from './tabs';

const current = signal(DEFAULT_SETTINGS);

export const settings: ReadonlySignal<Settings> = current;

export async function loadSettings(): Promise<void> {
  const defaults: Record<string, unknown> = { ...DEFAULT_SETTINGS };
  const stored = (await read('settings')).map((record) => [
    record.id,
    isLive(record) ? record.value : defaults[record.id],
  ]);
  const loaded = { ...current.peek(), ...Object.fromEntries(stored) };
  if (!isSame(loaded, current.peek())) current.value = loaded;
}

/** Takes effect at once. */
export function changeSettings(part: Partial<Settings>): Promise<void> {
  current.value = { ...current.peek(), ...part };
  return save({ settings: Object.entries(part).map(([id, value]) => ({ id, value, changedAt: Date.now() })) });
}

onChangeElsewhere(loadSettings);
