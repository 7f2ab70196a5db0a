import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { getSystemErrorMap } from 'node:util';
import type { RefusedFile } from '../checking/checked-log';
import type { LogFile } from '../formats/format';
import { refuseIfTooLarge } from '../formats/limits';
import { error, Refusal } from '../radio/finding';
import { logsIn } from '../results/intake/attachments';

const CHUNK_BYTES = 65_536;

/** `no such file or directory`, without the code and the system call. */
export function causeOf(failure: unknown): string {
  const { errno, message } = failure as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno ?? 0)?.[1] ?? message;
}

/** A pipe has no size beforehand, so the limit is also checked while reading. */
function readWithinLimit(path: string, descriptor: number, checkSize: typeof refuseIfTooLarge): Uint8Array {
  const stats = fstatSync(descriptor);
  if (stats.isDirectory()) throw new Refusal(error('file-is-folder', { file: path }));
  checkSize(path, stats.size);
  const chunks: Uint8Array[] = [];
  for (let total = 0; ; ) {
    const chunk = Buffer.allocUnsafe(stats.isFile() && stats.size > 0 ? Math.max(1, stats.size - total) : CHUNK_BYTES);
    const length = readSync(descriptor, chunk);
    if (length === 0) return chunks.length === 1 && chunks[0] ? chunks[0] : Buffer.concat(chunks);
    total += length;
    checkSize(path, total);
    chunks.push(chunk.subarray(0, length));
  }
}

/** `-` is standard input. Throws a `Refusal` that names the file and the cause. */
export function readFile(path: string, checkSize = refuseIfTooLarge): LogFile {
  let descriptor = 0;
  try {
    if (path !== '-') descriptor = openSync(path, 'r');
    return { name: path, bytes: readWithinLimit(path, descriptor, checkSize) };
  } catch (cause) {
    throw cause instanceof Refusal
      ? cause
      : new Refusal(error('file-not-opened', { file: path, cause: causeOf(cause) }));
  } finally {
    if (descriptor !== 0) closeSync(descriptor);
  }
}

/** A file that cannot be opened never stops the others. */
export async function openFiles(paths: string[]): Promise<{ files: LogFile[]; unopened: RefusedFile[] }> {
  const files: LogFile[] = [];
  const unopened: RefusedFile[] = [];
  for (const path of paths) {
    try {
      files.push(...(await logsIn(readFile(path))));
    } catch (cause) {
      if (!(cause instanceof Refusal)) throw cause;
      unopened.push({ file: path, finding: cause.finding });
    }
  }
  return { files, unopened };
}
