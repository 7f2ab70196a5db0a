import { seriesById } from '../contests';
import type { Entry, PowerClass, QsoStatus } from '../contests/rule-set';
import { bandLabel } from '../radio/band';
import type { Finding } from '../radio/finding';
import { groupBy } from '../radio/lists';
import { sentExchange } from '../radio/log';
import { type Exchange, exchangeText, type Qso } from '../radio/qso';
import { clockOf, dayOf } from '../radio/time';
import { explainScore } from '../scoring/explain';
import { Scorecard } from '../scoring/scorecard';
import type { Match } from './cross-check/lines';
import { counterpartOf } from './cross-check/verdicts';
import { qsoKey } from './decisions';
import { type Entrant, findingsOf, matchOf, overruleOf, type Standing, standingOf } from './season';

/** One station's account of a QSO. */
export interface LogLine {
  call: string;
  line: number | null;
  text: string;
  /** What the station sent, which an EDI record leaves to the header. */
  sent: string;
}

export interface ReportedQso {
  key: string;
  call: string;
  clock: string;
  status: QsoStatus;
  points: number;
  /** What it would have added to the score. */
  cost: number;
  match: Match | null;
  /** The verdict of the cross-check, where the manager has overruled it. */
  overruled: Match | null;
  findings: Finding[];
  ours: LogLine;
  theirs: LogLine | null;
}

export interface Report {
  contest: string;
  entry: Entry;
  category: string;
  power: PowerClass | null;
  standing: Standing;
  claimed: number | null;
  /** By the rules alone. */
  uncheckedScore: number;
  score: number;
  sum: string;
  /** Those that concern no single QSO. */
  findings: Finding[];
  qsos: ReportedQso[];
}

const withReport = (exchange: Exchange): string => [exchange.report, exchangeText(exchange)].join(' ').trim();

function logLine(qso: Qso, entry: Entry): LogLine {
  const { time, band, mode, call, received, place } = qso;
  // An ADIF record may hold names and addresses, which are not for the other station to read.
  const isFitToQuote = place && !/<\w+:\d/.test(place.text);
  const when = time === null ? '' : `${dayOf(time)} ${clockOf(time)}`;
  return {
    call: qso.myCall ?? entry.station.call,
    line: place?.line ?? null,
    text: isFitToQuote
      ? place.text.trim()
      : [when, band && bandLabel(band), mode, call, withReport(received)].join(' '),
    sent: withReport(sentExchange(entry.station, qso)),
  };
}

export function reportOn(entrant: Entrant): Report {
  const { entry, log, card, sheet } = entrant;
  const findings = groupBy(findingsOf(entrant), ({ qso }) => (qso && card.verdictOn(qso) ? qso : null));
  const lines = new Map(sheet?.lines.map((line) => [line.qso, line]));
  const qsos = card.verdicts.map(({ qso, status, points }): ReportedQso => {
    const line = lines.get(qso);
    const other = line && counterpartOf(line);
    return {
      key: qsoKey(qso),
      call: qso.call,
      clock: qso.time === null ? '' : clockOf(qso.time),
      status,
      points,
      cost: status === 'invalid' ? card.gainIfValid(qso) : 0,
      match: line ? matchOf(entrant, line) : null,
      overruled: line && overruleOf(entrant, line) ? line.match : null,
      findings: findings.get(qso) ?? [],
      ours: logLine(qso, entry),
      theirs: other ? logLine(other.qso, other.sheet.log.rules.entry) : null,
    };
  });
  return {
    contest: seriesById(entry.series).name,
    entry,
    category: entry.category,
    power: card.rules.power,
    standing: standingOf(entrant),
    claimed: log.claimedScore ?? null,
    uncheckedScore: sheet ? new Scorecard(card.rules, log.qsos).score : card.score,
    score: card.score,
    sum: explainScore(card),
    findings: findings.get(null) ?? [],
    qsos,
  };
}

export const isWorthALook = ({ status, findings, overruled }: ReportedQso): boolean =>
  status !== 'ok' || findings.length > 0 || overruled !== null;
