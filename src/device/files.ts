import { FILE_NAME_HEADER, INCOMING_CACHE } from './service-worker-link';

export interface TextFile {
  name: string;
  text: string;
}

/** `chosen` means that an app was picked, which does not prove that anything was sent. */
export type ShareOutcome = 'chosen' | 'cancelled' | 'refused';

const asFiles = (files: TextFile[]): File[] =>
  files.map(({ name, text }) => new File([text], name, { type: 'text/plain' }));

export const canShareFiles = (files: TextFile[]): boolean => navigator.canShare?.({ files: asFiles(files) }) ?? false;

/** Chrome on Android shares only a short list of extensions, yet `canShare` says yes, and a failed try spends the tap. */
export const refusesLogFiles = (): boolean => /Android.*Chrome\//.test(navigator.userAgent);

/** May never settle, so nothing should wait for it. */
export async function shareFiles(files: TextFile[], title: string): Promise<ShareOutcome> {
  try {
    await navigator.share({ files: asFiles(files), title });
    return 'chosen';
  } catch (failure) {
    return failure instanceof Error && failure.name === 'AbortError' ? 'cancelled' : 'refused';
  }
}

export const mailLink = (address: string, subject: string, body: string): string =>
  `mailto:${encodeURIComponent(address).replace('%40', '@')}?subject=${encodeURIComponent(subject)}&body=${encodeURIComponent(body)}`;

export async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}

/** A browser may start the download well after the click. */
const KEEP_MS = 60_000;

/** With any type but the default, Android adds `.txt` to a name whose extension it does not know. */
export function saveFile(name: string, content: string | Uint8Array, type = 'application/octet-stream'): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([content as BlobPart], { type }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_MS);
}

interface LaunchQueue {
  setConsumer(consumer: (launch: { files: FileSystemFileHandle[] }) => void): void;
}

async function takeSharedFiles(): Promise<File[]> {
  const cache = await caches.open(INCOMING_CACHE);
  const files: File[] = [];
  for (const request of await cache.keys()) {
    const response = await cache.match(request);
    const name = decodeURIComponent(response?.headers.get(FILE_NAME_HEADER) ?? '');
    if (response) files.push(new File([await response.blob()], name));
    await cache.delete(request);
  }
  return files;
}

/** Hands over the files that were shared to the installed app (Android) or opened with it (desktop), each once. */
export function onIncomingFiles(handle: (files: File[]) => void): void {
  const handleAny = (files: File[]) => files.length > 0 && handle(files);
  // Where there is no cache, there is no service worker to have received anything.
  takeSharedFiles().then(handleAny, () => undefined);
  (window as { launchQueue?: LaunchQueue }).launchQueue?.setConsumer(async ({ files }) => {
    handleAny(await Promise.all(files.map((file) => file.getFile())));
  });
}
