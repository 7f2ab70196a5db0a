import { FILE_NAME_HEADER, INCOMING_CACHE } from '../service-worker/messages';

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
