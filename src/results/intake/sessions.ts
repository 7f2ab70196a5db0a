import { rankingOf } from '../../contests/rankings';
import { dayNumbersOf } from '../../contests/recognising';
import { commonest, groupBy } from '../../radio/lists';
import { DAY, dayOf } from '../../radio/time';
import type { Submission } from './submissions';

const busiestDay = ({ log }: Submission): number => commonest(dayNumbersOf(log.qsos)) ?? 0;

/**
 * Without a schedule, the date in a header is often a day out or left over from another contest.
 * So the logs whose QSOs fall on the same or on neighbouring days get the date that most of them state.
 */
function datedAlike(submissions: Submission[]): Submission[] {
  const days = new Map(submissions.map((submission) => [submission, busiestDay(submission)]));
  const dates = new Map<Submission, string>();
  while (days.size > 0) {
    const peak = commonest(days.values()) ?? 0;
    const together = [...days].filter(([, day]) => Math.abs(day - peak) <= 1).map(([submission]) => submission);
    const date = commonest(together.map(({ entry }) => entry.day)) ?? dayOf(peak * DAY);
    for (const submission of together) {
      dates.set(submission, date);
      days.delete(submission);
    }
  }
  return [...dates].map(([submission, day]) => ({ ...submission, entry: { ...submission.entry, day } }));
}

/** Sorts logs by contest and day, keeping their order within each session. */
export function bySession(submissions: readonly Submission[]): [Submission, ...Submission[]][] {
  const dated = [...groupBy(submissions, ({ entry }) => entry.series)].flatMap(([series, some]) =>
    rankingOf(series).hasNoSchedule ? datedAlike(some) : some,
  );
  return [...groupBy(dated, ({ entry }) => `${entry.day} ${entry.series}`).values()];
}
