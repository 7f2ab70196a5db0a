import type { RecognisedLog } from '../checking/checked-log';
import { recognise } from '../checking/recognise';
import type { EntryOverrides, LoadedContest } from '../contests/contest';
import { dayNumbersOf } from '../contests/recognising';
import type { ContestEntry } from '../contests/rules';
import type { ReceivedFile, RejectedFile } from '../intake/files';
import { readFiles } from '../intake/logs';
import { countValues, groupBy, mostCommon } from '../lib/lists';
import type { Band } from '../radio/band';
import { baseCall } from '../radio/call-sign';
import { DAY, dayOf } from '../radio/time';
import { error } from '../texts/finding';
import type { Policy } from './decisions';

/** A log that can be entered in a contest. */
export interface Submission extends RecognisedLog, Pick<ReceivedFile, 'receivedAt' | 'sender'> {
  contest: LoadedContest;
  entry: ContestEntry;
  /** Those on which it has QSOs. */
  bands: Band[];
  /** What the file says it is, wherever the manager has moved it since. */
  filedAs: string;
}

export const isSubmission = (taken: Submission | RejectedFile): taken is Submission => 'entry' in taken;

export function readSubmission(
  contests: LoadedContest[],
  file: ReceivedFile,
  overrides: EntryOverrides = {},
): Submission | RejectedFile {
  const { read, rejected } = readFiles([file]);
  const recognised = read[0] && recognise(contests, read[0], overrides);
  if (!recognised?.entry || !recognised.contest)
    return rejected[0] ?? { file: file.name, finding: error('no-contest-found') };
  if (!recognised.entry.station.call) return { file: file.name, finding: error('no-entrant') };
  const bands = [...countValues(recognised.log.qsos.map(({ band }) => band)).keys()];
  const { contest, entry } = recognised;
  const filedAs = ['filed', entry.day, entry.series, baseCall(entry.station.call), entry.category].join(' ');
  return { ...recognised, contest, entry, bands, filedAs, receivedAt: file.receivedAt, sender: file.sender };
}

/** Reads a file again where the manager has moved it to another contest, whose rules find its session and category. */
export function movedAsDecided(
  contests: LoadedContest[],
  taken: Submission | RejectedFile,
  file: ReceivedFile,
  decisions: Policy['decisions'],
): Submission | RejectedFile {
  const series = isSubmission(taken) && decisions?.[taken.filedAs]?.series;
  return series ? { ...readSubmission(contests, file, { series }), filedAs: taken.filedAs } : taken;
}

const busiestDay = ({ log }: Submission): number => mostCommon(dayNumbersOf(log.qsos)) ?? 0;

/**
 * Without a schedule, the date in a header is often a day out or left over from another contest.
 * So the logs whose QSOs fall on the same or on neighbouring days get the date that most of them state.
 */
function datedAlike(submissions: Submission[]): Submission[] {
  const days = new Map(submissions.map((submission) => [submission, busiestDay(submission)]));
  const dates = new Map<Submission, string>();
  while (days.size > 0) {
    const peak = mostCommon(days.values()) ?? 0;
    const together = [...days].filter(([, day]) => Math.abs(day - peak) <= 1).map(([submission]) => submission);
    const date = mostCommon(together.map(({ entry }) => entry.day)) ?? dayOf(peak * DAY);
    for (const submission of together) {
      dates.set(submission, date);
      days.delete(submission);
    }
  }
  return [...dates].map(([submission, day]) => ({ ...submission, entry: { ...submission.entry, day } }));
}

/** Sorts logs by contest and day, keeping their order within each session. */
export function bySession(submissions: readonly Submission[]): [Submission, ...Submission[]][] {
  const dated = [...groupBy(submissions, ({ entry }) => entry.series)].flatMap(([, some]) =>
    some[0].contest.ranking.hasNoSchedule ? datedAlike(some) : some,
  );
  return [...groupBy(dated, ({ entry }) => `${entry.day} ${entry.series}`).values()];
}
