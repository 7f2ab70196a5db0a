import { isContact } from '../checking/checked-log';
import { joined } from '../checking/join-bands';
import { statesPower } from '../contests/checks';
import { cameByMail, fileKeyOf, inDownloadOrder, type RejectedFile } from '../intake/files';
import { distinct, groupBy } from '../lib/lists';
import { baseCall } from '../radio/call-sign';
import type { Log } from '../radio/log';
import { clockOf, type Day, dayOf } from '../radio/time';
import { type Finding, note, warning } from '../texts/finding';
import { type Decisions, type Policy, qsoKey, yearDecisionsId } from './decisions';
import { type Submission, storedDay } from './submissions';

export type VersionStatus = 'counts' | 'replaced' | 'late' | 'empty' | 'quoted' | 'other-format' | 'not-chosen';

/** One of the files that a station sent for an entry. */
export interface Version {
  submission: Submission;
  status: VersionStatus;
}

/** The log that counts for an entry, as the manager's decisions leave it. */
export interface SelectedLog extends Submission {
  /** Session, station and, where a station may have several entries, which one. It outlasts the file. */
  key: string;
  /** What its decisions are stored under. */
  decisionsId: string;
  decisions: Decisions;
  /** Oldest first. */
  versions: Version[];
  /** Whether the manager has chosen the versions that count. */
  isChosen: boolean;
  /** Whether any of the entry's files came after the deadline. */
  hasLateFile: boolean;
  /** There is only a late log, and it has not been accepted: it serves the cross-check and is not ranked. */
  isLate: boolean;
}

export const countingIn = ({ versions }: Pick<SelectedLog, 'versions'>): Submission[] =>
  versions.flatMap(({ submission, status }) => (status === 'counts' ? submission : []));

function keyOf({ contest, entry }: Submission, day: Day = entry.day): string {
  const which = contest.ranking.oneLogPer === 'category' ? [contest.ranking.partOf?.(entry) ?? entry.category] : [];
  return [day, entry.series, baseCall(entry.station.call), ...which].join(' ');
}

export const cameLate = ({ contest, entry, source: { receivedAt } }: Submission): boolean =>
  receivedAt !== undefined && receivedAt >= (contest.rulesFor(entry).session.deadline ?? Infinity);

export const lateWarning = ({ source: { receivedAt = 0 } }: Submission): Finding =>
  warning('came-late', { time: `${dayOf(receivedAt)} ${clockOf(receivedAt)}` });

/** A bare file was put there by the manager, and so comes after every mail. */
const arrivalOf = ({ source }: Submission): number => source.receivedAt ?? Number.MAX_SAFE_INTEGER;

/** Oldest first, and a file that was added twice only once. */
function inOrderOfArrival(sent: Submission[]): Submission[] {
  if (sent.length === 1) return sent;
  const once = [...groupBy(sent, ({ source }) => fileKeyOf(source)).values()].map(([first]) => first);
  return [...groupBy(once, arrivalOf)]
    .sort(([a], [b]) => a - b)
    .flatMap(([, together]) => inDownloadOrder(together, ({ source }) => source.name));
}

export const replaces = (later: Submission, earlier: Submission): boolean =>
  !later.contest.rulesFor(later.entry).joinsBands || earlier.bands.some((band) => later.bands.includes(band));

const hasQsos = ({ log }: Submission): boolean => log.qsos.some(isContact);

const hasWantedFormat = ({ contest, entry, format }: Submission): boolean =>
  contest.rulesFor(entry).sending.formats.some((wanted) => wanted === format);

const callsIn = ({ log }: Submission): string => String(log.qsos.map(({ call }) => call).sort());

/** One mail; or, for attachments that were saved without their mail, the same QSOs. */
const cameTogether = (a: Submission, b: Submission): boolean =>
  a.source.mail === b.source.mail &&
  a.source.receivedAt === b.source.receivedAt &&
  (cameByMail(a.source) || callsIn(a) === callsIn(b));

/** Each rule sets versions aside, but never the last one that is left. Of the rest, the latest counts. */
function versionsByRules(sent: Submission[], acceptsLate: boolean | undefined): Version[] {
  const statuses = new Map<Submission, VersionStatus>();
  let left = sent;
  const setAside = (status: VersionStatus, applies: (submission: Submission) => boolean) => {
    const rest = left.length > 1 ? left.filter((submission) => !applies(submission)) : left;
    if (rest.length === 0) return;
    for (const submission of left) if (!rest.includes(submission)) statuses.set(submission, status);
    left = rest;
  };
  setAside('quoted', ({ source }) => Boolean(source.isQuoted));
  setAside('empty', (submission) => !hasQsos(submission));
  if (!acceptsLate) setAside('late', cameLate);
  setAside(
    'other-format',
    (one) =>
      !hasWantedFormat(one) &&
      left.some((other) => hasWantedFormat(other) && cameTogether(one, other) && replaces(other, one)),
  );
  const counting: Submission[] = [];
  for (const submission of left.toReversed()) {
    if (counting.some((later) => replaces(later, submission))) statuses.set(submission, 'replaced');
    else counting.push(submission);
  }
  return sent.map((submission) => ({ submission, status: statuses.get(submission) ?? 'counts' }));
}

/** Null where the manager has chosen nothing, or the chosen files are gone. */
function versionsAsChosen(sent: Submission[], { choice }: Decisions): Version[] | null {
  const isChosen = ({ source }: Submission) => choice?.counting?.includes(fileKeyOf(source));
  if (!sent.some(isChosen)) return null;
  return sent.map((submission) => ({
    submission,
    status: isChosen(submission) ? 'counts' : submission.source.isQuoted ? 'quoted' : 'not-chosen',
  }));
}

function unusedAmong(versions: Version[]): RejectedFile[] {
  const counting = countingIn({ versions });
  return versions.toReversed().flatMap(({ submission, status }) => {
    if (status === 'counts' || status === 'quoted') return [];
    const later = counting.find((other) => replaces(other, submission)) ?? counting[0];
    const finding =
      status === 'late' ? lateWarning(submission) : note('replaced', { later: later?.files.join(', ') ?? '' });
    return { file: submission.files.join(', '), finding: status === 'empty' ? note('log-empty') : finding };
  });
}

function withClubs({ log }: Submission, clubCalls: readonly string[]): Log {
  return {
    ...log,
    qsos: log.qsos.map((qso) => (clubCalls.includes(baseCall(qso.call)) ? { ...qso, isClub: true } : qso)),
  };
}

/** Makes one entry of several files, with each QSO once. The part that came last says what it is entered as. */
function joinedEntry(first: Submission, others: Submission[]): Submission {
  const last = others.at(-1);
  if (!last) return first;
  const parts = [first, ...others];
  const withoutRepeats = (part: Submission): Submission => {
    const later = new Set(parts.slice(parts.indexOf(part) + 1).flatMap(({ log }) => log.qsos.map(qsoKey)));
    return { ...part, log: { ...part.log, qsos: part.log.qsos.filter((qso) => !later.has(qsoKey(qso))) } };
  };
  const { rules, category, isCheckLog } = last.entry;
  return {
    ...last,
    ...joined([withoutRepeats(first), ...others.map(withoutRepeats)]),
    contest: last.contest,
    entry: { ...first.entry, rules, category, isCheckLog },
    bands: distinct(parts.flatMap(({ bands }) => bands)),
    fixes: parts.flatMap(({ fixes }) => fixes),
  };
}

function selectLog(key: string, all: [Submission, ...Submission[]], policy: Policy): SelectedLog {
  const decisionsId = policy.decisions?.[key] ? key : keyOf(all[0], storedDay(all[0]));
  const own = policy.decisions?.[decisionsId] ?? {};
  const acceptsLate = own.acceptsLate ?? policy.acceptsLate;
  const sent = inOrderOfArrival(all);
  const chosen = versionsAsChosen(sent, own);
  const versions = chosen ?? versionsByRules(sent, acceptsLate);
  const [first = all[0], ...others] = countingIn({ versions });
  const whole = joinedEntry(first, others);
  const late = sent.filter((submission) => !submission.source.isQuoted && cameLate(submission));
  const { category = whole.entry.category } = own;
  const ofYear = policy.decisions?.[yearDecisionsId({ ...whole.entry, category })];
  const decisions = ofYear && !statesPower(whole.entry) ? { ...own, power: own.power ?? ofYear.power } : own;
  const { power = whole.entry.power, isCheckLog = whole.entry.isCheckLog } = decisions;
  const entry = { ...whole.entry, category, power, isCheckLog };
  const marksClubs = policy.clubCalls?.length && whole.contest.rulesFor(entry).asks.includes('isClub');
  return {
    ...whole,
    entry,
    log: marksClubs ? withClubs(whole, policy.clubCalls ?? []) : whole.log,
    findings: [...late.slice(-1).map(lateWarning), ...whole.findings],
    key,
    decisionsId,
    decisions,
    versions,
    isChosen: chosen !== null,
    hasLateFile: late.length > 0,
    isLate: !chosen && !acceptsLate && late.includes(first),
  };
}

export interface Selection {
  selected: SelectedLog[];
  unused: RejectedFile[];
  /** Logs that were never sent, but that a reply quotes. */
  onlyQuoted: Submission[];
}

/** Of a session's logs, the last that each station sent in time. */
export function selectLogs(submissions: readonly Submission[], policy: Policy): Selection {
  const selection: Selection = { selected: [], unused: [], onlyQuoted: [] };
  for (const [key, sent] of groupBy(submissions, (submission) => keyOf(submission))) {
    if (sent.every(({ source }) => source.isQuoted)) selection.onlyQuoted.push(...inOrderOfArrival(sent).slice(-1));
    else selection.selected.push(selectLog(key, sent, policy));
  }
  return { ...selection, unused: selection.selected.flatMap(({ versions }) => unusedAmong(versions)) };
}
