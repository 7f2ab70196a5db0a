import { joinBands } from '../checking/join-bands';
import type { RejectedFile } from '../intake/files';
import { distinct, groupBy } from '../lib/lists';
import { baseCall } from '../radio/call-sign';
import type { Log } from '../radio/log';
import { clockOf, dayOf } from '../radio/time';
import { note, warning } from '../texts/finding';
import type { Decisions, Policy } from './decisions';
import type { Submission } from './submissions';

/** The log that counts for an entry, as the manager's decisions leave it. */
export interface SelectedLog extends Submission {
  /** Session, station and, where a station may have several entries, which one. It outlasts the file. */
  key: string;
  decisions: Decisions;
  /** As they were read, before bands were joined. */
  logs: { all: Log[]; counting: Log[] };
  /** Whether any of the entry's files came after the deadline. */
  hasLateFile: boolean;
  /** There is only a late log, and it has not been accepted: it serves the cross-check and is not ranked. */
  isLate: boolean;
}

function keyOf({ contest, entry }: Submission): string {
  const which = contest.ranking.oneLogPer === 'category' ? [entry.category] : [];
  return [entry.day, entry.series, baseCall(entry.station.call), ...which].join(' ');
}

const cameLate = ({ contest, entry, receivedAt }: Submission): boolean =>
  receivedAt !== undefined && receivedAt >= (contest.rulesFor(entry).session.deadline ?? Infinity);

const arrival = ({ receivedAt = 0 }: Submission) => ({ time: `${dayOf(receivedAt)} ${clockOf(receivedAt)}` });

/** A bare file was put there by the manager, and so comes after every mail. */
const byArrival = (a: Submission, b: Submission): number =>
  (a.receivedAt ?? Number.MAX_SAFE_INTEGER) - (b.receivedAt ?? Number.MAX_SAFE_INTEGER);

const replaces = (later: Submission, earlier: Submission): boolean =>
  !later.contest.rulesFor(later.entry).joinsBands || earlier.bands.some((band) => later.bands.includes(band));

function withClubs({ log }: Submission, clubCalls: readonly string[]): Log {
  return {
    ...log,
    qsos: log.qsos.map((qso) => (clubCalls.includes(baseCall(qso.call)) ? { ...qso, isClub: true } : qso)),
  };
}

/** Joins the bands of an entry. The part that came last says what it is entered as. */
function joinedEntry(last: Submission, parts: Submission[]): Submission {
  if (parts.length === 1) return last;
  const { rules, category, isCheckLog } = last.entry;
  const [whole] = joinBands(parts.map((part) => ({ ...part, entry: { ...part.entry, rules, category, isCheckLog } })));
  return {
    ...last,
    ...whole,
    contest: last.contest,
    entry: whole?.entry ?? last.entry,
    bands: distinct(parts.flatMap(({ bands }) => bands)),
  };
}

function selectLog(
  key: string,
  sent: [Submission, ...Submission[]],
  policy: Policy,
  unused: RejectedFile[],
): SelectedLog {
  const decisions = policy.decisions?.[key] ?? {};
  const late = sent.filter(cameLate);
  const excluded = (decisions.acceptsLate ?? policy.acceptsLate) ? [] : late;
  const isLate = excluded.length === sent.length;
  const kept: Submission[] = [];
  for (const submission of sent.toSorted(byArrival).reverse()) {
    const file = submission.files.join(', ');
    const later = kept.find((other) => replaces(other, submission));
    if (!isLate && excluded.includes(submission))
      unused.push({ file, finding: warning('came-late', arrival(submission)) });
    else if (later) unused.push({ file, finding: note('replaced', { later: later.files.join(', ') }) });
    else kept.push(submission);
  }
  const whole = joinedEntry(
    kept[0] ?? sent[0],
    sent.filter((submission) => kept.includes(submission)),
  );
  const { category = whole.entry.category, power = whole.entry.power, isCheckLog = whole.entry.isCheckLog } = decisions;
  const entry = { ...whole.entry, category, power, isCheckLog };
  const marksClubs = policy.clubCalls?.length && whole.contest.rulesFor(entry).asks.includes('isClub');
  return {
    ...whole,
    entry,
    log: marksClubs ? withClubs(whole, policy.clubCalls ?? []) : whole.log,
    findings: [...late.slice(-1).map((last) => warning('came-late', arrival(last))), ...whole.findings],
    key,
    decisions,
    logs: { all: sent.map(({ log }) => log), counting: kept.map(({ log }) => log) },
    hasLateFile: late.length > 0,
    isLate,
  };
}

/** Of a session's logs, the last that each station sent in time. */
export function selectLogs(
  submissions: readonly Submission[],
  policy: Policy,
): { selected: SelectedLog[]; unused: RejectedFile[] } {
  const unused: RejectedFile[] = [];
  const selected = [...groupBy(submissions, keyOf)].map(([key, sent]) => selectLog(key, sent, policy, unused));
  return { selected, unused };
}
