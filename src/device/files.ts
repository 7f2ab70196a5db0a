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
