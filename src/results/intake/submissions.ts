import type { RecognisedLog } from '../../checking/checked-log';
import { readFiles } from '../../checking/read-files';
import { recognise } from '../../checking/recognise';
import type { Entry, Insisted } from '../../contests/rule-set';
import type { Band } from '../../radio/band';
import { error } from '../../radio/finding';
import { tally } from '../../radio/lists';
import type { ReceivedFile, Unused } from './received';

/** A log that can be entered in a contest. */
export interface Submission extends RecognisedLog, Pick<ReceivedFile, 'receivedAt' | 'sender'> {
  entry: Entry;
  /** Those on which it has QSOs. */
  bands: Band[];
}

export const isSubmission = (taken: Submission | Unused): taken is Submission => 'entry' in taken;

/** `loadCountries` must have finished. */
export function takeIn(file: ReceivedFile, insisted: Insisted = {}): Submission | Unused {
  const { read, refused } = readFiles([file]);
  const recognised = read[0] && recognise(read[0], insisted);
  if (!recognised?.entry) return refused[0] ?? { file: file.name, finding: error('no-contest-found') };
  if (!recognised.entry.station.call) return { file: file.name, finding: error('no-entrant') };
  const bands = [...tally(recognised.log.qsos.map(({ band }) => band)).keys()];
  return { ...recognised, entry: recognised.entry, bands, receivedAt: file.receivedAt, sender: file.sender };
}
