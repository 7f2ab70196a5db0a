import { withoutRepeatedFindings } from '../checking/check-log';
import type { Rules } from '../contests/rules';
import type { RejectedFile } from '../intake/files';
import { compareText } from '../lib/lists';
import type { Qso } from '../radio/qso';
import type { Day } from '../radio/time';
import { Scorecard } from '../scoring/scorecard';
import { byCost, error, type Finding, note } from '../texts/finding';
import { crossCheckLogs } from './cross-check';
import { remarksOn } from './cross-check/classify';
import { type CrossCheckLog, type CrossCheckQso, isLost, type Match, type SentLog } from './cross-check/model';
import { faultsOf } from './cross-check/own-faults';
import { type Policy, qsoKey } from './decisions';
import { type SelectedLog, selectLogs } from './selection';
import { isSubmission, rejectedAmong, type Submission } from './submissions';
import { sessionsOf } from './title-minority';

export interface Entrant extends SelectedLog {
  /** With the checked score, where there was a cross-check. */
  card: Scorecard;
  /** Null without a cross-check. */
  crossCheck: CrossCheckLog | null;
}

/** The logs of one session. */
export interface ScoredSession {
  series: string;
  day: Day;
  entrants: Entrant[];
}

export interface Season {
  /** Oldest first. */
  nights: ScoredSession[];
  unused: RejectedFile[];
  /** Logs that were never sent, but that a reply quotes. */
  onlyQuoted: Submission[];
}

export const nightKey = ({ day, series }: Pick<ScoredSession, 'day' | 'series'>): string => `${day} ${series}`;

export const monthOf = ({ day }: Pick<ScoredSession, 'day'>): string => day.slice(0, 7);

export type Standing = 'ranked' | 'check-log' | 'late' | 'invalid';

export function standingOf({ entry, isLate, card }: Entrant): Standing {
  if (entry.isCheckLog) return 'check-log';
  if (isLate) return 'late';
  return card.review.isValid ? 'ranked' : 'invalid';
}

export const overruleOf = ({ decisions }: SelectedLog, { qso }: CrossCheckQso): Match | undefined =>
  decisions.verdicts?.[qsoKey(qso)];

/** The manager's decision, else that of the cross-check. */
export const matchOf = (entrant: SelectedLog, contact: CrossCheckQso): Match =>
  overruleOf(entrant, contact) ?? contact.match;

function removedQsos(selected: SelectedLog, crossCheck: CrossCheckLog): Map<Qso, Finding> {
  const removed = new Map<Qso, Finding>();
  for (const contact of crossCheck.contacts) {
    const match = matchOf(selected, contact);
    if (isLost(match))
      removed.set(contact.qso, (match === contact.match && contact.reason) || error('struck-by-manager'));
  }
  return removed;
}

function sentLog({ log, bands, contest }: SelectedLog, rules: Rules): SentLog {
  // A log that is empty, or wholly on another band, says nothing about the QSOs that others have with it.
  const isOfSession = log.qsos.some(({ band }) => band === null || rules.bands.includes(band));
  const comesBandByBand = rules.joinsBands || contest.ranking.comesBandByBand || !isOfSession;
  return { rules, qsos: log.qsos, bands: comesBandByBand ? bands : [...rules.bands, ...bands] };
}

function scored(selected: SelectedLog[], policy: Policy): Entrant[] {
  const entrants = selected.map((one) => ({ one, rules: one.contest.rulesFor(one.entry) }));
  const logs = entrants.map(({ one, rules }) => sentLog(one, rules));
  const checked = policy.crossChecks ? crossCheckLogs(logs, policy.toleranceMinutes) : [];
  return entrants.map(({ one, rules }, index) => {
    const crossCheck = checked[index] ?? null;
    return {
      ...one,
      crossCheck,
      card: new Scorecard(rules, one.log.qsos, crossCheck ? removedQsos(one, crossCheck) : undefined),
    };
  });
}

/** From the files taken in to scored entries, session by session. */
export function seasonOf(
  taken: readonly (Submission | RejectedFile)[],
  policy: Policy,
  onProgress?: (share: number) => void,
): Season {
  const unused = rejectedAmong(taken);
  const sessions = sessionsOf(taken.filter(isSubmission), policy);
  const onlyQuoted: Submission[] = [];
  const nights = sessions.flatMap((submissions, index) => {
    onProgress?.(index / sessions.length);
    const { series, day } = submissions[0].entry;
    const selection = selectLogs(submissions, policy);
    unused.push(...selection.unused);
    onlyQuoted.push(...selection.onlyQuoted);
    return selection.selected.length > 0 ? { series, day, entrants: scored(selection.selected, policy) } : [];
  });
  nights.sort((a, b) => compareText(a.day, b.day) || compareText(a.series, b.series));
  return { nights, unused, onlyQuoted };
}

/** A version that another has replaced is no file that the manager needs to be shown. */
export const isListed = ({ finding }: RejectedFile): boolean => finding.severity !== 'note';

export function remarksFor(entrant: Entrant, contact: CrossCheckQso): Finding[] {
  const isRestored = isLost(contact.match) && !isLost(matchOf(entrant, contact));
  return isRestored ? [note('restored-by-manager')] : remarksOn(contact);
}

/** What reading, the rules and the cross-check have found, the most costly first. */
export function findingsOf(entrant: Entrant): Finding[] {
  const { findings, card, crossCheck } = entrant;
  const all = [...withoutRepeatedFindings(findings, card.findings), ...(crossCheck ? faultsOf(crossCheck) : [])];
  for (const contact of crossCheck?.contacts ?? []) {
    for (const remark of remarksFor(entrant, contact)) all.push({ ...remark, qso: contact.qso });
  }
  return all.sort(byCost);
}
