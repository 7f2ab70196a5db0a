import { withoutEchoes } from '../checking/judge';
import { rulesFor } from '../contests';
import { rankingOf } from '../contests/rankings';
import type { Rules } from '../contests/rule-set';
import { byCost, error, type Finding, note } from '../radio/finding';
import { compareText } from '../radio/lists';
import type { Qso } from '../radio/qso';
import type { Day } from '../radio/time';
import { Scorecard } from '../scoring/scorecard';
import { crossCheck } from './cross-check';
import { isLost, type Line, type Match, type SentLog, type Sheet } from './cross-check/lines';
import { faultsOf } from './cross-check/own-faults';
import { remarksOn } from './cross-check/verdicts';
import { type Policy, qsoKey } from './decisions';
import { type Admitted, admit } from './intake/admission';
import type { Unused } from './intake/received';
import { bySession } from './intake/sessions';
import { isSubmission, type Submission } from './intake/submissions';

export interface Entrant extends Admitted {
  /** With the checked score, where there was a cross-check. */
  card: Scorecard;
  /** Null without a cross-check. */
  sheet: Sheet | null;
}

/** The logs of one session. */
export interface Night {
  series: string;
  day: Day;
  entrants: Entrant[];
}

export interface Season {
  /** Oldest first. */
  nights: Night[];
  unused: Unused[];
}

export const nightKey = ({ day, series }: Pick<Night, 'day' | 'series'>): string => `${day} ${series}`;

export type Standing = 'ranked' | 'check-log' | 'late' | 'invalid';

export function standingOf({ entry, isLate, card }: Entrant): Standing {
  if (entry.isCheckLog) return 'check-log';
  if (isLate) return 'late';
  return card.review.isValid ? 'ranked' : 'invalid';
}

export const overruleOf = ({ decisions }: Admitted, { qso }: Line): Match | undefined =>
  decisions.verdicts?.[qsoKey(qso)];

/** The manager's verdict, else that of the cross-check. */
export const matchOf = (entrant: Admitted, line: Line): Match => overruleOf(entrant, line) ?? line.match;

function struckFrom(admitted: Admitted, sheet: Sheet): Map<Qso, Finding> {
  const struck = new Map<Qso, Finding>();
  for (const line of sheet.lines) {
    const match = matchOf(admitted, line);
    if (isLost(match)) struck.set(line.qso, (match === line.match && line.reason) || error('struck-by-manager'));
  }
  return struck;
}

function sentLog({ log, bands, entry }: Admitted, rules: Rules): SentLog {
  const comesBandByBand = rules.joinsBands || rankingOf(entry.series).comesBandByBand;
  return { rules, qsos: log.qsos, bands: comesBandByBand ? bands : [...rules.bands, ...bands] };
}

function scored(admitted: Admitted[], policy: Policy): Entrant[] {
  const entrants = admitted.map((one) => ({ one, rules: rulesFor(one.entry) }));
  const logs = entrants.map(({ one, rules }) => sentLog(one, rules));
  const sheets = policy.crossChecks ? crossCheck(logs, policy.toleranceMinutes) : [];
  return entrants.map(({ one, rules }, index) => {
    const sheet = sheets[index] ?? null;
    return { ...one, sheet, card: new Scorecard(rules, one.log.qsos, sheet ? struckFrom(one, sheet) : undefined) };
  });
}

/** From the files taken in to scored entries, session by session. */
export function seasonOf(
  taken: readonly (Submission | Unused)[],
  policy: Policy,
  onProgress?: (share: number) => void,
): Season {
  const unused = taken.flatMap((one) => (isSubmission(one) ? [] : one));
  const sessions = bySession(taken.filter(isSubmission));
  const nights = sessions.map((submissions, index) => {
    onProgress?.(index / sessions.length);
    const { series, day } = submissions[0].entry;
    const admission = admit(submissions, policy);
    unused.push(...admission.unused);
    return { series, day, entrants: scored(admission.admitted, policy) };
  });
  return { nights: nights.sort((a, b) => compareText(a.day, b.day) || compareText(a.series, b.series)), unused };
}

export function remarksFor(entrant: Entrant, line: Line): Finding[] {
  const isRestored = isLost(line.match) && !isLost(matchOf(entrant, line));
  return isRestored ? [note('restored-by-manager')] : remarksOn(line);
}

/** What reading, the rules and the cross-check have found, the dearest first. */
export function findingsOf(entrant: Entrant): Finding[] {
  const { findings, card, sheet } = entrant;
  const all = [...withoutEchoes(findings, card.findings), ...(sheet ? faultsOf(sheet) : [])];
  for (const line of sheet?.lines ?? []) {
    for (const remark of remarksFor(entrant, line)) all.push({ ...remark, qso: line.qso });
  }
  return all.sort(byCost);
}
