import type { EntryOverrides } from '../contests/contest';
import type { ReadFile } from '../intake/logs';
import { groupBy } from '../lib/lists';
import type { Band } from '../radio/band';
import type { Qso } from '../radio/qso';
import type { Scorecard } from '../scoring/scorecard';
import type { Finding } from '../texts/finding';
import { onlyPossibleCanton } from './advice';
import type { CheckedLog } from './checked-log';
import { shifted } from './clock';

/** A change that Hilltop proposes and only the user makes. */
export type Fix =
  | { kind: 'shift'; hours: number }
  | { kind: 'canton'; call: string; locator: string; canton: string }
  | { kind: 'band'; band: Band }
  | { kind: 'category'; series?: string; category: string };

/** A file with what the user has decided about it. */
export interface EditedFile {
  file: ReadFile;
  overrides: EntryOverrides;
}

function fixesOf({ code, values }: Finding): Fix[] {
  if (code === 'clock-ahead') return [{ kind: 'shift', hours: -Number(values.hours) }];
  if (code === 'clock-behind') return [{ kind: 'shift', hours: Number(values.hours) }];
  const category = String(values.category);
  if (code === 'category-against-call') return [{ kind: 'category', category }];
  return code === 'category-contradicts-qsos' ? [{ kind: 'category', series: String(values.series), category }] : [];
}

function cantonFixes({ rules, scoredQsos }: Scorecard): Fix[] {
  if (!rules.exchange.includes('canton')) return [];
  return scoredQsos.flatMap(({ qso }) => {
    const canton = onlyPossibleCanton(qso);
    return canton ? { kind: 'canton', call: qso.call, locator: qso.received.locator ?? '', canton } : [];
  });
}

/** One band for all QSOs is plausible only where none has a band, or the category has no other. */
function bandFixes({ rules: { bands }, scoredQsos }: Scorecard): Fix[] {
  const missing = scoredQsos.filter(({ qso }) => qso.band === null).length;
  const isPlausible = missing > 0 && (bands.length === 1 || missing === scoredQsos.length);
  return isPlausible ? bands.map((band) => ({ kind: 'band', band })) : [];
}

export function fixesFor({ card, findings }: CheckedLog): Fix[] {
  if (!card) return [];
  const fixes = [...findings.flatMap(fixesOf), ...bandFixes(card), ...cantonFixes(card)];
  return [...groupBy(fixes, (fix) => JSON.stringify(fix)).values()].map(([fix]) => fix);
}

function withCanton(qso: Qso, { call, locator, canton }: Fix & { kind: 'canton' }): Qso {
  const { received } = qso;
  const lacksIt = qso.call === call && received.locator === locator && !received.canton && received.other !== canton;
  return lacksIt ? { ...qso, received: { ...received, canton } } : qso;
}

/** The original is left as it is, so that a fix can be undone. */
export function applyFix({ file, overrides }: EditedFile, fix: Fix): EditedFile {
  const { log } = file;
  const withQsos = (qsos: Qso[], findings = file.findings): EditedFile => ({
    file: { ...file, log: { ...log, qsos }, findings },
    overrides,
  });
  switch (fix.kind) {
    case 'shift':
      return withQsos(shifted(log.qsos, fix.hours));
    case 'canton':
      return withQsos(log.qsos.map((qso) => withCanton(qso, fix)));
    case 'band':
      return withQsos(
        log.qsos.map((qso) => (qso.band ? qso : { ...qso, band: fix.band })),
        file.findings.filter(({ code }) => code !== 'band-unreadable'),
      );
    case 'category':
      return { file, overrides: { ...overrides, series: fix.series ?? overrides.series, category: fix.category } };
  }
}
