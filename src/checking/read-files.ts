import type { LogFile } from '../formats/format';
import { readLog } from '../formats/read';
import { Refusal } from '../radio/finding';
import type { ReadFile, RefusedFile } from './checked-log';

/** A file that is no log never stops the others. */
export function readFiles(
  files: LogFile[],
  onProgress?: (share: number) => void,
): { read: ReadFile[]; refused: RefusedFile[] } {
  const read: ReadFile[] = [];
  const refused: RefusedFile[] = [];
  for (const [index, file] of files.entries()) {
    try {
      const reading = readLog(file, onProgress && ((share) => onProgress((index + share) / files.length)));
      read.push({ ...reading, name: file.name });
    } catch (cause) {
      if (!(cause instanceof Refusal)) throw cause;
      refused.push({ file: file.name, finding: cause.finding });
    }
  }
  return { read, refused };
}
