import type { LoadedContest } from '../contests/contest';
import { formatOf } from '../formats';
import { groupBy } from '../lib/lists';
import type { Instant } from '../radio/time';
import { Scorecard } from '../scoring/scorecard';
import { isError } from '../texts/finding';
import { checkLog } from './check-log';
import { type CheckedLog, rulesOf } from './checked-log';
import {
  applyFix,
  type EditedFile,
  type Fix,
  fixesFor,
  sortedByChoice,
  subjectOf,
  withCanton,
  withFixes,
} from './fixes';
import { recognise } from './recognise';

/** One fix may uncover another, as a wrong date hides local time. */
const MAX_ROUNDS = 4;

/** Beyond this many QSOs times fixes, scoring the log again for each canton would take too long. */
const MAX_RESCORED_QSOS = 100_000;

export interface FixPreview {
  fix: Fix;
  /** The score once this fix is applied. */
  score: number | null;
  /** The first QSO whose time it changes. */
  example?: { call: string; from: Instant; to: Instant };
}

function previewOf(contests: LoadedContest[], { files, format, log, entry }: CheckedLog, fix: Fix): FixPreview {
  // The QSOs are whole by now, so they are not read from their lines again.
  const file = { name: files[0] ?? '', format: formatOf(format).isInformal ? 'adif' : format, log, findings: [] };
  const { series, rules, day, category } = entry ?? {};
  const edited = applyFix(
    { file, overrides: fix.kind === 'category' ? { series } : { series, rules, day, category } },
    fix,
  );
  const fixed = withFixes(edited.file);
  const after = recognise(contests, fixed, edited.overrides);
  const rulesAfter = rulesOf(after);
  const at = log.qsos.findIndex(({ time }, index) => time !== fixed.log.qsos[index]?.time);
  const [qso, to] = [log.qsos[at], fixed.log.qsos[at]?.time];
  return {
    fix,
    score: rulesAfter && new Scorecard(rulesAfter, after.log.qsos).score,
    example: qso?.time && to ? { call: qso.call, from: qso.time, to } : undefined,
  };
}

/** The suggested fixes, each with what it will change. */
export function fixPreviews(contests: LoadedContest[], checked: CheckedLog): FixPreview[] {
  const { card, log } = checked;
  const fixes = fixesFor(checked);
  if (!card || fixes.length * log.qsos.length <= MAX_RESCORED_QSOS)
    return fixes.map((fix) => previewOf(contests, checked, fix));
  const byCall = groupBy(log.qsos, ({ call }) => call);
  return fixes.map((fix) => {
    if (fix.kind !== 'canton') return previewOf(contests, checked, fix);
    const gains = (byCall.get(fix.call) ?? [])
      .filter((qso) => card.scoredQsoFor(qso)?.status === 'invalid')
      .map((qso) => withCanton(qso, fix))
      .map((qso) => (card.rules.check(qso).some(isError) ? 0 : card.gainIfValid(qso)));
    return { fix, score: card.score + (gains.find(Boolean) ?? 0) };
  });
}

/** Applies every suggested fix. Where there is a choice between several, it is left to the user. */
export function fixAll(
  contests: LoadedContest[],
  start: EditedFile,
): { edited: EditedFile; applied: Fix[]; undecided: Fix[] } {
  let edited = start;
  let undecided: Fix[] = [];
  const applied: Fix[] = [];
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const done = new Set(applied.map(subjectOf));
    const fixes = fixesFor(checkLog(recognise(contests, edited.file, edited.overrides))).filter(
      (fix) => !done.has(subjectOf(fix)),
    );
    const { clear, alternatives } = sortedByChoice(fixes);
    undecided = alternatives;
    // The category decides the session, and so comes before any fix of the times.
    const category = clear.find(({ kind }) => kind === 'category');
    const chosen = category ? [category] : clear;
    if (chosen.length === 0) break;
    edited = chosen.reduce(applyFix, edited);
    applied.push(...chosen);
  }
  return { edited, applied, undecided };
}
