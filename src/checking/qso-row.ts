import type { QsoStatus, ScoredQso } from '../contests/rules';
import { bandLabel } from '../radio/band';
import { exchangeText, type Qso } from '../radio/qso';
import type { Instant } from '../radio/time';
import { explainPoints, worthOf } from '../scoring/explain';
import { type Finding, isError } from '../texts/finding';

export interface QsoRow {
  time: Instant | null;
  call: string;
  band: string;
  mode: string;
  exchange: string;
  status: QsoStatus | null;
  /** With its bonuses. */
  points: number;
  explanation: string;
  /** Why it is invalid. */
  fault: Finding | undefined;
}

export const qsoRow = (qso: Qso, scoredQso: ScoredQso | undefined): QsoRow => ({
  time: qso.time,
  call: qso.call,
  band: qso.band ? bandLabel(qso.band) : '',
  mode: qso.mode ?? '',
  exchange: exchangeText(qso.received),
  status: scoredQso?.status ?? null,
  points: scoredQso ? worthOf(scoredQso) : 0,
  fault: scoredQso?.findings.find(isError),
  explanation: scoredQso?.status === 'ok' ? explainPoints(scoredQso) : '',
});
