import type { Qso, SourceLine } from '../radio/qso';
import type { FindingCode, FindingValues } from './catalogue';

export type Severity = 'error' | 'warning' | 'note';

/** Something to tell about a log. Screens and the command line put it into words. */
export interface Finding {
  severity: Severity;
  code: FindingCode;
  values: Record<string, string | number>;
  qso?: Qso;
  /** For what concerns a line that is no QSO. */
  source?: SourceLine;
  /** The points that fixing it would bring, where that can be known. */
  cost?: number;
}

const findingOf =
  (severity: Severity) =>
  <Code extends FindingCode>(code: Code, ...[values]: FindingValues<Code>): Finding => ({
    severity,
    code,
    values: values ?? {},
  });

/** On a QSO, an error from the rules makes it invalid. */
export const error = findingOf('error');
export const warning = findingOf('warning');
export const note = findingOf('note');

export const isError = (finding: Finding): boolean => finding.severity === 'error';

export const sourceOf = (finding: Finding): SourceLine | undefined => finding.source ?? finding.qso?.source;

const RANKS: Record<Severity, number> = { error: 0, warning: 1, note: 2 };

/** Errors first; among them what concerns the whole log, then the most costly. */
export const byCost = (a: Finding, b: Finding): number =>
  RANKS[a.severity] - RANKS[b.severity] ||
  Number(Boolean(a.qso ?? a.source)) - Number(Boolean(b.qso ?? b.source)) ||
  (b.cost ?? 0) - (a.cost ?? 0);

/** Why a file cannot be used at all. */
export class FileRejectedError extends Error {
  readonly finding: Finding;

  constructor(finding: Finding) {
    super(finding.code);
    this.finding = finding;
  }
}
