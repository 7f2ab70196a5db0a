import type { RecognisedLog } from '../../checking/checked-log';
import { readFiles } from '../../checking/read-files';
import { recognise } from '../../checking/recognise';
import type { Entry, Insisted } from '../../contests/rule-set';
import type { Band } from '../../radio/band';
import { baseCall } from '../../radio/call-sign';
import { error } from '../../radio/finding';
import { tally } from '../../radio/lists';
import type { Policy } from '../decisions';
import type { ReceivedFile, Unused } from './received';

/** A log that can be entered in a contest. */
export interface Submission extends RecognisedLog, Pick<ReceivedFile, 'receivedAt' | 'sender'> {
  entry: Entry;
  /** Those on which it has QSOs. */
  bands: Band[];
  /** What the file says it is, wherever the manager has moved it since. */
  filedAs: string;
}

export const isSubmission = (taken: Submission | Unused): taken is Submission => 'entry' in taken;

/** `loadCountries` must have finished. */
export function takeIn(file: ReceivedFile, insisted: Insisted = {}): Submission | Unused {
  const { read, refused } = readFiles([file]);
  const recognised = read[0] && recognise(read[0], insisted);
  if (!recognised?.entry) return refused[0] ?? { file: file.name, finding: error('no-contest-found') };
  if (!recognised.entry.station.call) return { file: file.name, finding: error('no-entrant') };
  const bands = [...tally(recognised.log.qsos.map(({ band }) => band)).keys()];
  const { entry } = recognised;
  const filedAs = ['filed', entry.day, entry.series, baseCall(entry.station.call), entry.category].join(' ');
  return { ...recognised, entry, bands, filedAs, receivedAt: file.receivedAt, sender: file.sender };
}

/** Reads a file again where the manager has moved it to another contest, whose rules find its session and category. */
export function movedAsDecided(
  taken: Submission | Unused,
  file: ReceivedFile,
  decisions: Policy['decisions'],
): Submission | Unused {
  const series = isSubmission(taken) && decisions?.[taken.filedAs]?.series;
  return series ? { ...takeIn(file, { series }), filedAs: taken.filedAs } : taken;
}
