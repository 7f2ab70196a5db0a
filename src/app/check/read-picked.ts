import type { ReadFile, RefusedFile } from '../../checking/checked-log';
import { readFiles } from '../../checking/read-files';
import type { LogFile } from '../../formats/format';
import { refuseIfTooLarge } from '../../formats/limits';
import { loadCountries } from '../../radio/country';
import { error, Refusal } from '../../radio/finding';
import { logsIn } from '../../results/intake/attachments';

/** Reads the files that the user has picked. One that is too large is refused by its size, unopened. */
export async function readPicked(
  files: File[],
  onProgress: (share: number) => void,
): Promise<{ read: ReadFile[]; refused: RefusedFile[] }> {
  await loadCountries();
  const opened: LogFile[] = [];
  const unopened: RefusedFile[] = [];
  for (const file of files) {
    try {
      refuseIfTooLarge(file.name, file.size);
      opened.push(...(await logsIn({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) })));
    } catch (cause) {
      unopened.push({
        file: file.name,
        finding: cause instanceof Refusal ? cause.finding : error('file-unopened', { file: file.name }),
      });
    }
  }
  const { read, refused } = readFiles(opened, onProgress);
  return { read, refused: [...unopened, ...refused] };
}
