import { gatherStation, type Log, SITE_FIELDS } from '../../radio/log';
import type { Qso } from '../../radio/qso';
import { DAY } from '../../radio/time';

const MAX_CONTEST_DURATION = 3 * DAY;

export function isLongerThanAnyContest(qsos: readonly Qso[]): boolean {
  const times = qsos.flatMap(({ time }) => time ?? []).sort((a, b) => a - b);
  return (times.at(-1) ?? 0) - (times[0] ?? 0) > MAX_CONTEST_DURATION;
}

/** Within a contest, a record that names no site has that of the others. Over the years, that would be a guess. */
export function gatherSite({ station, qsos }: Log): void {
  const incomplete = isLongerThanAnyContest(qsos)
    ? SITE_FIELDS.filter((field) => qsos.some(({ sent }) => !sent[field]))
    : [];
  const stated = incomplete.map((field) => [field, qsos.filter(({ sent }) => sent[field])] as const);
  gatherStation(station, qsos);
  for (const [field, some] of stated) {
    for (const { sent } of some) sent[field] ??= station[field];
    delete station[field];
  }
}
