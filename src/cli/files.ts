import { closeSync, fstatSync, openSync, readdirSync, readSync, realpathSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import type { LogFile } from '../formats/format';
import { withSheetsAsText } from '../formats/table/xlsx';
import type { RejectedFile } from '../intake/files';
import { logsIn } from '../intake/logs';
import { HEAD_BYTES, rejectIfOverLimit, type Unpacked } from '../intake/unpack';
import { error, FileRejectedError } from '../texts/finding';

/** `no such file or directory`, without the code and the system call. */
export function causeOf(failure: unknown): string {
  const { errno, message } = failure as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno ?? 0)?.[1] ?? message;
}

function rejection(file: string, cause: unknown): RejectedFile {
  const isKnown = cause instanceof FileRejectedError;
  return { file, finding: isKnown ? cause.finding : error('file-not-opened', { file, cause: causeOf(cause) }) };
}

/** A pipe has no size beforehand, so the limit is checked while reading. */
function readWithinLimit(path: string, descriptor: number): Uint8Array {
  const stats = fstatSync(descriptor);
  if (stats.isDirectory()) throw new FileRejectedError(error('file-is-folder', { file: path }));
  const chunks: Uint8Array[] = [];
  for (let total = 0; ; ) {
    const chunk = Buffer.allocUnsafe(HEAD_BYTES);
    const length = readSync(descriptor, chunk);
    if (length === 0) return Buffer.concat(chunks);
    chunks.push(chunk.subarray(0, length));
    total += length;
    rejectIfOverLimit(path, Math.max(stats.size, total), chunks[0] ?? chunk);
  }
}

/** `-` is standard input. */
function openFile(path: string): LogFile | RejectedFile {
  let descriptor = 0;
  try {
    if (path !== '-') descriptor = openSync(path, 'r');
    return { name: path, bytes: readWithinLimit(path, descriptor) };
  } catch (cause) {
    return rejection(path, cause);
  } finally {
    if (descriptor !== 0) closeSync(descriptor);
  }
}

function isFolder(path: string): boolean {
  try {
    return path !== '-' && statSync(path).isDirectory();
  } catch {
    // Opening it as a file names the cause.
    return false;
  }
}

/**
 * The files at these paths and in these folders, one at a time. `skipped` are the folders that the command writes to.
 * Each folder is listed once, so that a link cannot lead in a circle.
 */
export function* filesAt(
  paths: string[],
  skipped: string[] = [],
  visited = new Set<string>(),
): Generator<LogFile | RejectedFile> {
  for (const path of paths) {
    if (!isFolder(path)) {
      yield openFile(path);
      continue;
    }
    try {
      const real = realpathSync(path);
      if (visited.has(real)) continue;
      visited.add(real);
      const inside = readdirSync(path)
        .sort()
        .filter((name) => name !== '.DS_Store' && !skipped.some((own) => resolve(own) === resolve(path, name)))
        .map((name) => join(path, name));
      yield* filesAt(inside, skipped, visited);
    } catch (cause) {
      yield rejection(path, cause);
    }
  }
}

/** The logs that `check` and `convert` work on. A file that cannot be opened never stops the others. */
export async function logsAt(paths: string[]): Promise<Unpacked> {
  const found: Unpacked[] = [];
  for (const path of paths) {
    const file = openFile(path);
    found.push(
      await logsIn('bytes' in file ? await withSheetsAsText(file).catch((cause) => rejection(path, cause)) : file),
    );
  }
  return { files: found.flatMap(({ files }) => files), rejected: found.flatMap(({ rejected }) => rejected) };
}
