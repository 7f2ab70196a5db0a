import { FILE_NAME_HEADER, INCOMING_CACHE } from './service-worker-link';
import { sharePrompt } from './share-prompt';

export interface OutgoingFile {
  name: string;
  content: string | Uint8Array | Blob;
  type?: string;
}

/** `chosen` means that an app was picked, which does not prove that anything was sent. */
export type ShareOutcome = 'chosen' | 'cancelled' | 'refused';

const asFiles = (files: OutgoingFile[]): File[] =>
  files.map(({ name, content, type }) => {
    const usualType = typeof content === 'string' ? 'text/plain' : 'application/octet-stream';
    return new File([content as BlobPart], name, { type: type ?? usualType });
  });

export const canShareFiles = (files: OutgoingFile[]): boolean =>
  navigator.canShare?.({ files: asFiles(files) }) ?? false;

/** Chrome and its relatives share only a short list of extensions, yet `canShare` says yes, and a failed try spends the tap. */
export const refusesLogFiles = (): boolean => /Chrom(e|ium)\//.test(navigator.userAgent);

/** There a download saves nothing, or opens a preview without a way back. */
export const isInstalledOnIphone = (): boolean =>
  'standalone' in navigator && navigator.standalone === true && 'share' in navigator;

const isCancelled = (failure: unknown): boolean => Object(failure).name === 'AbortError';

/** May never settle. It gives no title, which Apple devices would share as a second item. */
export async function shareFiles(files: OutgoingFile[]): Promise<ShareOutcome> {
  try {
    await navigator.share({ files: asFiles(files) });
    return 'chosen';
  } catch (failure) {
    return isCancelled(failure) ? 'cancelled' : 'refused';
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
function download({ name, content, type = 'application/octet-stream' }: OutgoingFile): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([content as BlobPart], { type }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_MS);
}

export interface Saved {
  how: 'picked' | 'downloaded' | 'shared' | 'cancelled' | 'failed';
  /** Only the picker tells the names that were really written. A download may get a number. */
  names: string[];
}

async function saveByShareSheet(files: OutgoingFile[]): Promise<Saved> {
  const names = files.map(({ name }) => name);
  let outcome = await shareFiles(files);
  if (outcome === 'refused') {
    outcome = await new Promise<ShareOutcome>((resolve) => {
      sharePrompt.value = { names, share: () => resolve(shareFiles(files)), cancel: () => resolve('cancelled') };
    });
    sharePrompt.value = null;
  }
  return { how: ({ chosen: 'shared', cancelled: 'cancelled', refused: 'failed' } as const)[outcome], names };
}

const picker = globalThis as { showSaveFilePicker?(options: { suggestedName: string }): Promise<FileSystemFileHandle> };

export const hasSavePicker = (): boolean => Boolean(picker.showSaveFilePicker);

async function saveByPicker(files: OutgoingFile[]): Promise<Saved> {
  const saved: Saved = { how: 'picked', names: [] };
  for (const file of files) {
    let handle: FileSystemFileHandle | undefined;
    try {
      handle = await picker.showSaveFilePicker?.({ suggestedName: file.name });
      const stream = await handle?.createWritable();
      await stream?.write(file.content as FileSystemWriteChunkType);
      await stream?.close();
    } catch (failure) {
      if (handle || isCancelled(failure)) return { ...saved, how: handle ? 'failed' : 'cancelled' };
    }
    // The browser may refuse to open the picker, above all for the second file of one tap.
    if (!handle) {
      download(file);
      saved.how = 'downloaded';
    }
    saved.names.push(handle?.name ?? file.name);
  }
  return saved;
}

/** Saves all files from one tap, in the way that works on this device. `asksWhere` is for names that come again. */
export async function saveFiles(files: OutgoingFile[], { asksWhere = false } = {}): Promise<Saved> {
  if (isInstalledOnIphone()) return saveByShareSheet(files);
  if (asksWhere && hasSavePicker()) return saveByPicker(files);
  for (const file of files) download(file);
  return { how: 'downloaded', names: files.map(({ name }) => name) };
}

/** For a file whose fate the app need not know. */
export function saveFile(name: string, content: OutgoingFile['content'], type?: string): void {
  void saveFiles([{ name, content, type }]);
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
