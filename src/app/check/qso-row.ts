import type { QsoStatus, Verdict } from '../../contests/rule-set';
import { bandLabel } from '../../radio/band';
import { exchangeText, type Qso } from '../../radio/qso';
import type { Instant } from '../../radio/time';
import { explainPoints } from '../../scoring/explain';

export interface QsoRow {
  time: Instant | null;
  call: string;
  bandAndMode: string;
  exchange: string;
  status: QsoStatus | null;
  points: string;
}

export const qsoRow = (qso: Qso, verdict: Verdict | undefined): QsoRow => ({
  time: qso.time,
  call: qso.call,
  bandAndMode: [qso.band && bandLabel(qso.band), qso.mode].filter(Boolean).join(' '),
  exchange: exchangeText(qso.received),
  status: verdict?.status ?? null,
  points: verdict?.status === 'ok' ? explainPoints(verdict) : '',
});
