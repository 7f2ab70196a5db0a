import { type CheckedLog, needsRules } from '../../checking/checked-log';
import { type ClaimDifference, explainClaim } from '../../checking/claim';
import { type FixPreview, fixPreviews } from '../../checking/fix-all';
import type { SessionFound } from '../../checking/sessions';
import { contestOf, editionById } from '../../contests';
import { isPowerAssumed } from '../../contests/checks';
import type { Category, LoadedContest } from '../../contests/contest';
import type { ContestEntry, PowerClass } from '../../contests/rules';
import type { FormatId, ReadableFormatId } from '../../formats';
import type { Qso } from '../../radio/qso';
import type { Day } from '../../radio/time';
import { explainScore } from '../../scoring/explain';
import type { Finding } from '../../texts/finding';

/** What the screen shows of a checked log. The QSOs stay in the worker and come a page at a time. */
export interface LogSummary {
  files: string[];
  format: ReadableFormatId;
  call: string;
  /** What the rules need to know about the own station, and the file does not say. */
  missing: ('call' | 'locator' | 'canton' | 'dok')[];
  qsoCount: number;
  findings: Finding[];
  claimed: number | null;
  /** The sessions to choose from in a general log. */
  sessions: { series: string; day: Day; qsoCount: number }[];
  scoring: Scoring | null;
}

export interface Scoring {
  entry: ContestEntry;
  power: PowerClass | null;
  isPowerAssumed: boolean;
  editions: [id: string, name: string][];
  categories: Category[];
  wantedFormat: FormatId | undefined;
  score: number;
  formula: string;
  validQsos: number;
  isValid: boolean;
  differences: ClaimDifference[];
  fixes: FixPreview[];
}

/** Copying whole QSOs to the page would take its time in a long log. */
function withBareQso<Item extends { qso?: Qso }>(item: Item): Item {
  if (!item.qso) return item;
  const { time, call, band, mode, source } = item.qso;
  return { ...item, qso: { time, call, band, mode, source, sent: {}, received: {} } };
}

function scoringOf(contests: LoadedContest[], checked: CheckedLog): Scoring | null {
  const { card, log } = checked;
  if (!card) return null;
  const { entry, power, sending } = card.rules;
  return {
    entry,
    power,
    editions: contestOf(entry.series).editions.map(({ id, name }) => [id, name]),
    isPowerAssumed: isPowerAssumed(card.rules),
    categories: editionById(entry.rules)?.categories(entry.series, entry.station) ?? [],
    wantedFormat: sending.formats[0],
    score: card.score,
    formula: explainScore(card),
    validQsos: card.totals.validQsos,
    isValid: card.review.isValid,
    differences: log.claimedScore === undefined ? [] : explainClaim(card, log.claimedScore).map(withBareQso),
    fixes: fixPreviews(contests, checked),
  };
}

export const summariseLog = (contests: LoadedContest[], checked: CheckedLog, sessions: SessionFound[]): LogSummary => ({
  files: checked.files,
  format: checked.format,
  call: checked.log.station.call,
  missing: (['call', 'locator', 'canton', 'dok'] as const).filter((field) =>
    checked.findings.some(({ code }) => code === `my-${field}-missing`),
  ),
  qsoCount: checked.log.qsos.filter(({ isVoid }) => !isVoid).length,
  findings: checked.findings
    .filter(({ code }) => code !== 'session-found' && !(code === 'contest-unknown' && needsRules(checked)))
    .map(withBareQso),
  claimed: checked.log.claimedScore ?? null,
  sessions: sessions.map(({ session: { series, day }, qsos }) => ({ series, day, qsoCount: qsos.length })),
  scoring: scoringOf(contests, checked),
});
