import { signal } from '@preact/signals';
import { distinct } from '../lib/lists';
import { DATABASE_NAME } from './database';
import type { Batch } from './records';

/** The logs that a change touched; null when anything may have changed. */
type Listener = (logIds: string[] | null) => Promise<void>;

const listeners: Listener[] = [];
const otherTabs = new BroadcastChannel(DATABASE_NAME);

/** Counts the changes made elsewhere, for lists that want to load again. */
export const revision = signal(0);

/** For whatever keeps records in memory. It hears of other tabs' writes, and of those that went past it in this tab. */
export function onChangeElsewhere(listener: Listener): void {
  listeners.push(listener);
}

export async function reloadChanges(logIds: string[] | null): Promise<void> {
  await Promise.all(listeners.map((listener) => listener(logIds)));
  revision.value++;
}

export function tellOtherTabs({ logs = [], qsos = [] }: Batch): void {
  otherTabs.postMessage(distinct([...logs.map(({ id }) => id), ...qsos.map(({ logId }) => logId)]));
}

otherTabs.onmessage = ({ data }: MessageEvent<string[]>) => reloadChanges(data);

// A tab that was frozen in the background has missed its messages.
document.addEventListener('resume', () => reloadChanges(null));
addEventListener('pageshow', ({ persisted }) => persisted && reloadChanges(null));
