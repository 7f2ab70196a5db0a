import type { LogFile } from '../../formats/format';
import { withSheetsAsText } from '../../formats/table/xlsx';
import type { RejectedFile } from '../../intake/files';
import { logsIn, type ReadFile, readFiles } from '../../intake/logs';
import { HEAD_BYTES, rejectIfOverLimit, type Unpacked } from '../../intake/unpack';
import { error, FileRejectedError } from '../../texts/finding';

const bytesOf = async (blob: Blob): Promise<Uint8Array> => new Uint8Array(await blob.arrayBuffer());

/** A file that is too large is rejected by its size, unread. */
export async function openPicked(file: File, name = file.name): Promise<LogFile | RejectedFile> {
  try {
    rejectIfOverLimit(name, file.size, await bytesOf(file.slice(0, HEAD_BYTES)));
    return await withSheetsAsText({ name, bytes: await bytesOf(file) });
  } catch (cause) {
    const isKnown = cause instanceof FileRejectedError;
    return { file: name, finding: isKnown ? cause.finding : error('file-unopened', { file: name }) };
  }
}

/** The logs in the files that the user has picked. */
export async function readPicked(
  picked: File[],
  onProgress: (share: number) => void,
): Promise<{ files: LogFile[]; read: ReadFile[]; rejected: RejectedFile[] }> {
  const found: Unpacked[] = [];
  for (const file of picked) found.push(await logsIn(await openPicked(file)));
  const files = found.flatMap((one) => one.files);
  const { read, rejected } = readFiles(files, onProgress);
  return { files, read, rejected: [...found.flatMap((one) => one.rejected), ...rejected] };
}
