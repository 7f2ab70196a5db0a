import type { LoadedContest } from '../contests/contest';
import { checkLog } from './check-log';
import type { CheckedLog } from './checked-log';
import { applyFix, type EditedFile, type Fix, fixesFor, withFixes } from './fixes';
import { recognise } from './recognise';

/** One fix may uncover another, as a wrong date hides local time. */
const MAX_ROUNDS = 4;

/** Fixes with the same subject exclude each other. */
const subjectOf = (fix: Fix): string =>
  fix.kind === 'band' ? `band ${fix.from}` : fix.kind === 'canton' ? `${fix.call} ${fix.locator}` : JSON.stringify(fix);

/** The score once this fix is applied. */
export function scoreAfter(
  contests: LoadedContest[],
  { files, format, log, entry }: CheckedLog,
  fix: Fix,
): number | null {
  // The QSOs are whole by now, so they are not read from their lines again.
  const file = { name: files[0] ?? '', format: format === 'notes' ? 'table' : format, log, findings: [] };
  const edited = applyFix(
    { file, overrides: { series: entry?.series, rules: entry?.rules, day: entry?.day, category: entry?.category } },
    fix,
  );
  const overrides =
    fix.kind === 'category' ? { series: edited.overrides.series, category: fix.category } : edited.overrides;
  return checkLog(recognise(contests, withFixes(edited.file), overrides)).card?.score ?? null;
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
    undecided = fixes.filter((fix) => fixes.some((other) => other !== fix && subjectOf(other) === subjectOf(fix)));
    const clear = fixes.filter((fix) => !undecided.includes(fix));
    // The category decides the session, and so comes before any fix of the times.
    const category = clear.find(({ kind }) => kind === 'category');
    const chosen = category ? [category] : clear;
    if (chosen.length === 0) break;
    edited = chosen.reduce(applyFix, edited);
    applied.push(...chosen);
  }
  return { edited, applied, undecided };
}
