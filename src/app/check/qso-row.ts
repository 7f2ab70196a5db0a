import type { QsoStatus, Verdict } from '../../contests/rule-set';
import { bandLabel } from '../../radio/band';
import { type Finding, isError } from '../../radio/finding';
import { exchangeText, type Qso } from '../../radio/qso';
import type { Instant } from '../../radio/time';
import { explainPoints, worthOf } from '../../scoring/explain';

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

export const qsoRow = (qso: Qso, verdict: Verdict | undefined): QsoRow => ({
  time: qso.time,
  call: qso.call,
  band: qso.band ? bandLabel(qso.band) : '',
  mode: qso.mode ?? '',
  exchange: exchangeText(qso.received),
  status: verdict?.status ?? null,
  points: verdict ? worthOf(verdict) : 0,
  fault: verdict?.findings.find(isError),
  explanation: verdict?.status === 'ok' ? explainPoints(verdict) : '',
});
