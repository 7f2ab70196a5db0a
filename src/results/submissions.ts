import { checkLog } from '../checking/check-log';
import type { RecognisedLog } from '../checking/checked-log';
import { applyFix, type EditedFile, type Fix, fixesFor } from '../checking/fixes';
import { recognise } from '../checking/recognise';
import { matchesBandAndMode } from '../checking/sessions';
import { seriesById } from '../contests';
import type { EntryOverrides, LoadedContest } from '../contests/contest';
import { busiestDay, holdsForMost } from '../contests/recognising';
import type { ContestEntry } from '../contests/rules';
import {
  cameByMail,
  contentHash,
  isDocument,
  isLogo,
  isNamedLikeLog,
  type ReceivedFile,
  type RejectedFile,
} from '../intake/files';
import { readFiles } from '../intake/logs';
import { countValues, groupBy, mostCommon } from '../lib/lists';
import type { Band } from '../radio/band';
import { baseCall } from '../radio/call-sign';
import type { Qso } from '../radio/qso';
import { addDays, DAY, type Day, dayOf, midnightOf, SATURDAY } from '../radio/time';
import { error, note, warning } from '../texts/finding';
import { fileDecisionsId, type Policy } from './decisions';

/** A log that can be entered in a contest. */
export interface Submission extends RecognisedLog {
  contest: LoadedContest;
  entry: ContestEntry;
  source: ReceivedFile;
  /** Those on which it has QSOs. */
  bands: Band[];
  /** What the file says it is, wherever the manager has moved it since. */
  filedAs: string;
  /** Those that the manager has applied. */
  fixes: Fix[];
  /** The own call or site, where the manager has corrected it. */
  fixedStation?: EntryOverrides['station'];
  isMoved?: boolean;
}

/** A log that does not say whose it is, or for which contest. */
interface UnenteredLog extends RejectedFile {
  qsos: Qso[];
}

export const isSubmission = (taken: Submission | RejectedFile): taken is Submission => 'entry' in taken;

/** Stored decisions name a Sunday contest without a schedule by the Saturday before it. */
export function storedDay({ contest, entry }: Pick<Submission, 'contest' | 'entry'>): Day {
  const before = addDays(entry.day, -1);
  return contest.ranking.hasNoSchedule && new Date(midnightOf(before)).getUTCDay() === SATURDAY ? before : entry.day;
}

function submissionOf(recognised: RecognisedLog, source: ReceivedFile): Submission | UnenteredLog {
  const { contest, entry, log } = recognised;
  if (!entry || !contest) return { file: source.name, finding: error('no-contest-found'), qsos: log.qsos };
  if (!entry.station.call) return { file: source.name, finding: error('no-entrant'), qsos: log.qsos };
  const bands = [...countValues(log.qsos.map(({ band }) => band)).keys()];
  const filedAs = ['filed', storedDay({ contest, entry }), entry.series, baseCall(entry.station.call), entry.category];
  return { ...recognised, contest, entry, source, bands, filedAs: filedAs.join(' '), fixes: [] };
}

function fitsBandAndMode({ contest, entry, log }: Submission): boolean {
  const rules = contest.rulesFor(entry);
  return holdsForMost(log.qsos, (qso) => matchesBandAndMode(rules, qso));
}

const daysOff = ({ entry, log }: Submission): number => Math.abs(midnightOf(busiestDay(log)) - midnightOf(entry.day));

/** Where band and date of the QSOs both contradict the stated category, they decide the session. */
function entered(
  contests: LoadedContest[],
  { file, overrides }: EditedFile,
  source: ReceivedFile,
): Submission | RejectedFile {
  const stated = submissionOf(recognise(contests, file, overrides), source);
  if (!isSubmission(stated) || overrides.series || stated.bands.length === 0) return stated;
  // The first QSO spares nearly every log the look at all of them.
  const firstTime = stated.log.qsos[0]?.time;
  if ((firstTime && dayOf(firstTime) === stated.entry.day) || fitsBandAndMode(stated)) return stated;
  for (const { id } of stated.contest.series) {
    const other = submissionOf(recognise(contests, file, { ...overrides, series: id }), source);
    if (!isSubmission(other) || !fitsBandAndMode(other) || daysOff(other) >= daysOff(stated)) continue;
    const overruled = warning('category-overruled', {
      stated: `${stated.entry.category} (${seriesById(stated.entry.series).name})`,
      series: seriesById(id).name,
      day: other.entry.day,
    });
    return { ...other, findings: [overruled, ...other.findings] };
  }
  return stated;
}

export function readSubmission(
  contests: LoadedContest[],
  source: ReceivedFile,
  overrides: EntryOverrides = {},
): Submission | RejectedFile {
  const { read, rejected } = readFiles([source]);
  if (read[0]) return entered(contests, { file: read[0], overrides }, source);
  return rejected[0] ?? { file: source.name, finding: error('no-contest-found') };
}

/** Logos, signatures and mails that only talk are a normal part of a mailbox. */
export function isOtherMail(taken: Submission | RejectedFile, source?: ReceivedFile): boolean {
  if (isSubmission(taken)) return false;
  if (taken.finding.code === 'mail-without-log' || source?.isQuoted) return true;
  const wasRead = ['no-contest-found', 'no-entrant'].includes(taken.finding.code);
  if (!source || wasRead) return false;
  return cameByMail(source) ? !isNamedLikeLog(source.name) : isLogo(source.name);
}

const contactsIn = (qsos: Qso[]): string => String(qsos.map(({ call, time }) => `${call} ${time}`).sort());

/**
 * The files that are no entry. One that only repeats a log is a version of it, and no error: a printout in the same
 * mail, or the same QSOs in a format that leaves out the own call.
 */
export function rejectedAmong(taken: readonly (Submission | RejectedFile | UnenteredLog)[]): RejectedFile[] {
  const logs = taken.filter(isSubmission).filter(({ source, log }) => !source.isQuoted && log.qsos.length > 0);
  const byLength = groupBy(logs, ({ log }) => log.qsos.length);
  const originalOf = (one: RejectedFile | UnenteredLog) =>
    'qsos' in one
      ? byLength.get(one.qsos.length)?.find(({ log }) => contactsIn(log.qsos) === contactsIn(one.qsos))
      : logs.find(({ source: { mail } }) => mail && one.file.startsWith(`${mail}/`) && isDocument(one.file));
  return taken.flatMap((one) => {
    if (isSubmission(one)) return [];
    const later = originalOf(one)?.source.name;
    return { file: one.file, finding: later ? note('replaced', { later }) : one.finding };
  });
}

export const isSameFix = (a: Fix, b: Fix): boolean => JSON.stringify(a) === JSON.stringify(b);

/** Reads a file again where the manager has moved or fixed it. */
export function asDecided(
  contests: LoadedContest[],
  filed: Submission | RejectedFile,
  { decisions = {}, rules }: Pick<Policy, 'decisions'> & Pick<EntryOverrides, 'rules'>,
): Submission | RejectedFile {
  if (!isSubmission(filed)) return filed;
  const { source, filedAs } = filed;
  const { series, station, fixes = [] } = decisions[filedAs] ?? {};
  const { move, acceptsQuoted } = decisions[fileDecisionsId(source)] ?? {};
  const accepted = acceptsQuoted ? { ...source, isQuoted: false } : source;
  const isMoved = Boolean(series || move?.series || move?.day || move?.category);
  const [file] = isMoved || station || fixes.length > 0 ? readFiles([source]).read : [];
  if (!file) return { ...filed, source: accepted };

  const movedTo = move?.series ?? series;
  let edited: EditedFile = {
    file,
    overrides: { ...move, station, series: movedTo, rules: movedTo ? undefined : rules },
  };
  let current = entered(contests, edited, accepted);
  const applied: Fix[] = [];
  for (const { fix, content } of fixes) {
    if (!isSubmission(current)) break;
    // A corrected log must not be corrected a second time.
    const isDue =
      content === contentHash(source.bytes) || fixesFor(checkLog(current)).some((due) => isSameFix(due, fix));
    if (!isDue) continue;
    applied.push(fix);
    edited = applyFix(edited, fix);
    current = entered(contests, edited, accepted);
  }
  return isSubmission(current) ? { ...current, filedAs, fixes: applied, fixedStation: station, isMoved } : filed;
}

const dayNumber = (day: Day): number => midnightOf(day) / DAY;

/** The day on which most logs begin, or the day before it if more than a stray log begins there. */
function firstDayOf(together: Submission[], peak: number): Day {
  const starts = together.map(({ log, entry }) => {
    const hasDayBefore = log.qsos.some(({ time }) => time !== null && Math.floor(time / DAY) === peak - 1);
    return hasDayBefore ? peak - 1 : Math.max(peak, dayNumber(entry.day));
  });
  const early = starts.filter((day) => day < peak).length;
  return dayOf((early >= 2 || early * 2 >= starts.length ? peak - 1 : peak) * DAY);
}

/**
 * Without a schedule, the date in a header is often a day out or left over from another contest.
 * So the logs whose QSOs fall on the same or on neighbouring days form a session, which their QSOs date.
 */
function datedAlike(submissions: Submission[]): Submission[] {
  const dayOfLog = (one: Submission) => dayNumber(one.isMoved ? one.entry.day : busiestDay(one.log));
  const days = new Map(submissions.map((submission) => [submission, dayOfLog(submission)]));
  const dates = new Map<Submission, Day>();
  while (days.size > 0) {
    const peak = mostCommon(days.values()) ?? 0;
    const together = [...days].filter(([, day]) => Math.abs(day - peak) <= 1).map(([submission]) => submission);
    const date = firstDayOf(together, peak);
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
