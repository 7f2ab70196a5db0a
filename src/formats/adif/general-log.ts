import { gatherStation, type Log, SITE_FIELDS } from '../../radio/log';
import type { Qso } from '../../radio/qso';
import { DAY } from '../../radio/time';

const LONGEST_CONTEST = 3 * DAY;

export function outlastsAnyContest(qsos: readonly Qso[]): boolean {
  const times = qsos.flatMap(({ time }) => time ?? []).sort((a, b) => a - b);
  return (times.at(-1) ?? 0) - (times[0] ?? 0) > LONGEST_CONTEST;
}

/** Within a contest, a record that names no site has that of the others. Over the years, that would be a guess. */
export function gatherSite({ station, qsos }: Log): void {
  const patchy = outlastsAnyContest(qsos) ? SITE_FIELDS.filter((field) => qsos.some(({ sent }) => !sent[field])) : [];
  const stated = patchy.map((field) => [field, qsos.filter(({ sent }) => sent[field])] as const);
  gatherStation(station, qsos);
  for (const [field, some] of stated) {
    for (const { sent } of some) sent[field] ??= station[field];
    delete station[field];
  }
}
