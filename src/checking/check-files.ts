import type { Insisted } from '../contests/rule-set';
import type { LogFile } from '../formats/format';
import type { Instant } from '../radio/time';
import type { CheckedLog, RefusedFile } from './checked-log';
import { joinBands } from './join-bands';
import { judge } from './judge';
import { readFiles } from './read-files';
import { recognise } from './recognise';

/** From bytes to scored logs, in four steps. `loadCountries` must have finished. */
export function checkFiles(
  files: LogFile[],
  { now, ...insisted }: Insisted & { now?: Instant } = {},
): { checked: CheckedLog[]; refused: RefusedFile[] } {
  const { read, refused } = readFiles(files);
  const entries = joinBands(read.map((file) => recognise(file, insisted)));
  return { checked: entries.map((entry) => judge(entry, { now })), refused };
}
