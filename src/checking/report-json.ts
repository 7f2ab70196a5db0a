import type { PowerClass, QsoStatus } from '../contests/rules';
import type { Band } from '../radio/band';
import { distanceKm, isFullLocator } from '../radio/locator';
import { myLocator } from '../radio/log';
import type { Qso } from '../radio/qso';
import { isoOf } from '../radio/time';
import { en } from '../texts/en';
import { type Finding, type Severity, sourceOf } from '../texts/finding';
import { createTranslator } from '../texts/translator';
import { type CheckedLog, isContact } from './checked-log';

// Scripts depend on these shapes: add to them, and change nothing.

export interface QsoJson {
  line: number | null;
  time: string | null;
  call: string;
  band: Band | null;
  mode: string | null;
  locator: string | null;
  km: number | null;
  points: number;
  status: QsoStatus | null;
}

export interface FindingJson {
  severity: Severity;
  code: string;
  line: number | null;
  message: string;
  file?: string;
  call?: string;
  cost?: number;
  remedy?: string;
}

export interface EntryJson {
  files: string[];
  rules: string | null;
  call: string;
  category: string | null;
  power: PowerClass | null;
  valid: boolean;
  claimed: number | null;
  score: number | null;
  qsos: QsoJson[];
  findings: FindingJson[];
}

const { describe, remedy } = createTranslator(en);

/** The QSOs behind `entryJson(checked).qsos`, in the same order: that of the files. */
export function listedQsos({ log, leftAside, files }: CheckedLog): Qso[] {
  if (!leftAside?.length) return log.qsos.filter(isContact);
  const fileOf = ({ source }: Qso) => files.indexOf(source?.file ?? '');
  return [...log.qsos, ...leftAside]
    .filter(isContact)
    .sort((a, b) => fileOf(a) - fileOf(b) || (a.source?.line ?? 0) - (b.source?.line ?? 0));
}

function qsoJson({ card, log }: CheckedLog, qso: Qso): QsoJson {
  const scoredQso = card?.scoredQsoFor(qso);
  const { locator = '' } = qso.received;
  return {
    line: qso.source?.line ?? null,
    time: qso.time === null ? null : isoOf(qso.time),
    call: qso.call,
    band: qso.band,
    mode: qso.mode,
    locator: isFullLocator(locator) ? locator.slice(0, 6) : locator || null,
    km: scoredQso ? scoredQso.km : distanceKm(myLocator(log.station, qso), locator),
    points: scoredQso?.points ?? 0,
    status: card ? (scoredQso?.status ?? 'invalid') : null,
  };
}

export const findingJson = (finding: Finding): FindingJson => ({
  severity: finding.severity,
  code: finding.code,
  line: sourceOf(finding)?.line ?? null,
  message: describe(finding),
  file: sourceOf(finding)?.file,
  call: finding.qso?.call,
  cost: finding.cost,
  remedy: remedy(finding),
});

export function entryJson(checked: CheckedLog): EntryJson {
  const { files, entry, card, log, findings } = checked;
  return {
    files,
    rules: entry?.rules ?? null,
    call: log.station.call,
    category: entry ? entry.category : (log.categoryName ?? null),
    power: card?.rules.power ?? null,
    valid: card?.review.isValid ?? true,
    claimed: log.claimedScore ?? null,
    score: card?.score ?? null,
    qsos: listedQsos(checked).map((qso) => qsoJson(checked, qso)),
    findings: findings.map(findingJson),
  };
}
