import type { PowerClass, QsoStatus } from '../contests/rule-set';
import type { Band } from '../radio/band';
import { type Finding, placeOf, type Severity } from '../radio/finding';
import { distanceKm, isFullLocator } from '../radio/locator';
import { myLocator } from '../radio/log';
import type { Qso } from '../radio/qso';
import { isoOf } from '../radio/time';
import { wordingIn } from '../texts/catalogue';
import { en } from '../texts/en';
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

const { describe, remedy } = wordingIn(en);

/** The QSOs behind `entryJson(checked).qsos`, in the same order: that of the files. */
export function listedQsos({ log, leftAside, files }: CheckedLog): Qso[] {
  if (!leftAside?.length) return log.qsos.filter(isContact);
  const fileOf = ({ place }: Qso) => files.indexOf(place?.file ?? '');
  return [...log.qsos, ...leftAside]
    .filter(isContact)
    .sort((a, b) => fileOf(a) - fileOf(b) || (a.place?.line ?? 0) - (b.place?.line ?? 0));
}

function qsoJson({ card, log }: CheckedLog, qso: Qso): QsoJson {
  const verdict = card?.verdictOn(qso);
  const { locator = '' } = qso.received;
  return {
    line: qso.place?.line ?? null,
    time: qso.time === null ? null : isoOf(qso.time),
    call: qso.call,
    band: qso.band,
    mode: qso.mode,
    locator: isFullLocator(locator) ? locator.slice(0, 6) : locator || null,
    km: verdict ? verdict.km : distanceKm(myLocator(log.station, qso), locator),
    points: verdict?.points ?? 0,
    status: card ? (verdict?.status ?? 'invalid') : null,
  };
}

export const findingJson = (finding: Finding): FindingJson => ({
  severity: finding.severity,
  code: finding.code,
  line: placeOf(finding)?.line ?? null,
  message: describe(finding),
  file: placeOf(finding)?.file,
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
