import { readdirSync, realpathSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Insisted } from '../contests/rule-set';
import { error, Refusal } from '../radio/finding';
import type { Unused } from '../results/intake/received';
import { type Submission, takeIn } from '../results/intake/submissions';
import { MOST_UNPACKED_BYTES, tooLargeToUnpack, unpack } from '../results/intake/unpack';
import { causeOf, readFile } from './files';

function refuseIfTooLargeToUnpack(_: string, sizeBytes: number): void {
  if (sizeBytes > MOST_UNPACKED_BYTES) throw new Refusal(tooLargeToUnpack());
}

/** Takes in files and folders with all that they hold. `ownFolders` are those that the command writes to. */
export async function takeInAll(
  paths: string[],
  insisted: Insisted,
  ownFolders: string[],
): Promise<(Submission | Unused)[]> {
  const taken: (Submission | Unused)[] = [];
  const visited = new Set<string>();

  /** Null for what is no folder. Each folder is listed once, so that a link cannot lead in a circle. */
  function pathsIn(path: string): string[] | null {
    try {
      if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) return null;
      const real = realpathSync(path);
      if (visited.has(real)) return [];
      visited.add(real);
      return readdirSync(path)
        .sort()
        .filter((name) => name !== '.DS_Store' && !ownFolders.some((own) => resolve(own) === resolve(path, name)))
        .map((name) => join(path, name));
    } catch (cause) {
      throw new Refusal(error('file-not-opened', { file: path, cause: causeOf(cause) }));
    }
  }

  async function visit(path: string): Promise<void> {
    try {
      const inside = pathsIn(path);
      for (const inner of inside ?? []) await visit(inner);
      if (inside) return;
      const { files, unused } = await unpack(readFile(path, refuseIfTooLargeToUnpack));
      taken.push(...unused, ...files.map((file) => takeIn(file, insisted)));
    } catch (cause) {
      if (!(cause instanceof Refusal)) throw cause;
      taken.push({ file: path, finding: cause.finding });
    }
  }

  for (const path of paths) await visit(path);
  return taken;
}
