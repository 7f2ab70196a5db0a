// National contests share the IARU weekends, and a few of their entrants write IARU or "subregional" into the title.
import { seriesById } from '../contests';
import { isImported } from '../contests/contest';
import { baseCall } from '../radio/call-sign';
import { addDays } from '../radio/time';
import { note } from '../texts/finding';
import type { Policy } from './decisions';
import { asDecided, bySession, isSubmission, type Submission } from './submissions';

type SessionLogs = [Submission, ...Submission[]];

/** Whoever has imported a contest means it, and a contest that is not on request is known by more than its title. */
const isKnownByTitle = ({ contest, entry, isMoved }: Submission): boolean =>
  !isMoved && !contest.ranking.hasNoSchedule && !isImported(contest) && Boolean(seriesById(entry.series).isOnRequest);

function outnumbers(untitled: SessionLogs, titled: SessionLogs): boolean {
  const [{ contest, entry }, { day }] = [untitled[0], titled[0].entry];
  if (!contest.ranking.hasNoSchedule || untitled.length <= titled.length) return false;
  if (entry.day !== day && entry.day !== addDays(day, 1)) return false;
  const stations = new Set(untitled.map((one) => baseCall(one.entry.station.call)));
  return titled.some(({ log }) => log.qsos.some(({ call }) => stations.has(baseCall(call))));
}

function enteredLike({ contest, entry: { series } }: Submission, titled: Submission, policy: Policy): Submission {
  const { filedAs, entry } = titled;
  const decisions = { ...policy.decisions, [filedAs]: { ...policy.decisions?.[filedAs], series } };
  const again = asDecided([contest], titled, { decisions });
  if (!isSubmission(again)) return titled;
  const reason = note('title-in-minority', { stated: seriesById(entry.series).name, series: seriesById(series).name });
  return { ...again, isMoved: false, findings: [reason, ...again.findings] };
}

/** The logs by session. Those whose title alone would part them from most logs of their contest stay with these. */
export function sessionsOf(submissions: readonly Submission[], policy: Policy): SessionLogs[] {
  const sessions = bySession(submissions);
  const moved = new Map<Submission, Submission>();
  for (const titled of sessions.filter((logs) => logs.every(isKnownByTitle))) {
    const [untitled] = sessions.find((logs) => outnumbers(logs, titled)) ?? [];
    if (untitled) for (const one of titled) moved.set(one, enteredLike(untitled, one, policy));
  }
  return moved.size === 0 ? sessions : bySession(submissions.map((one) => moved.get(one) ?? one));
}
