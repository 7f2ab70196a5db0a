import { closeSync, openSync, readSync } from 'node:fs';
import { MAX_CONTEST_FILE_BYTES, readContestFile } from '../checking/contest-file';
import { CONTESTS_IN_CODE, setImportedContests } from '../contests';
import { error, FileRejectedError } from '../texts/finding';
import { causeOf } from './files';
import { describe } from './terminal';

/** One byte more than a contest file may have, which tells that it is too large. A pipe gives them in pieces. */
function startOf(path: string): Uint8Array {
  const bytes = new Uint8Array(MAX_CONTEST_FILE_BYTES + 1);
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, 'r');
    for (let length = 0; ; ) {
      const more = readSync(descriptor, bytes.subarray(length));
      if (more === 0) return bytes.subarray(0, length);
      length += more;
    }
  } catch (cause) {
    throw new FileRejectedError(error('file-not-opened', { file: path, cause: causeOf(cause) }));
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** Lists the file's contest, also in place of a built-in file with its id, and gives that id. */
export async function useContestFile(path: string): Promise<string> {
  const read = await readContestFile(
    startOf(path),
    (other, id) => other.id === id && !CONTESTS_IN_CODE.includes(other),
  );
  if (Array.isArray(read)) throw new AggregateError(read.map((finding) => `${path}: ${describe(finding)}`));
  await setImportedContests([{ editionId: read.contest.id, text: read.copy.text }]);
  return read.contest.id;
}
