import { seriesById } from '../contests';
import { isPowerAssumed } from '../contests/checks';
import type { ContestEntry, PowerClass, QsoStatus } from '../contests/rules';
import { groupBy } from '../lib/lists';
import { bandLabel } from '../radio/band';
import { sentExchange } from '../radio/log';
import { type Exchange, exchangeText, type Qso } from '../radio/qso';
import { clockOf, dayOf } from '../radio/time';
import { explainScore } from '../scoring/explain';
import { Scorecard } from '../scoring/scorecard';
import type { FindingCode, Phrase } from '../texts/catalogue';
import { type Finding, warning } from '../texts/finding';
import { undoActions } from './actions';
import { doubtsOnReplacement } from './attention/versions';
import { counterpartOf } from './cross-check/classify';
import type { Match } from './cross-check/model';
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
  /** The result of the cross-check, where the manager has overruled it. */
  overruled: Match | null;
  findings: Finding[];
  ours: LogLine;
  theirs: LogLine | null;
}

export interface EntrantReport {
  contest: string;
  entry: ContestEntry;
  category: string;
  power: PowerClass | null;
  standing: Standing;
  claimed: number | null;
  /** By the rules alone. */
  uncheckedScore: number;
  score: number;
  sum: string;
  /** What the manager has changed in the log. */
  changes: Phrase[];
  /** Those that concern no single QSO. */
  findings: Finding[];
  qsos: ReportedQso[];
}

const withReport = (exchange: Exchange): string => [exchange.report, exchangeText(exchange)].join(' ').trim();

function logLine(qso: Qso, entry: ContestEntry): LogLine {
  const { time, band, mode, call, received, source } = qso;
  // An ADIF record may hold names and addresses, which are not for the other station to read.
  const isFitToQuote = source && !/<\w+:\d/.test(source.text);
  const when = time === null ? '' : `${dayOf(time)} ${clockOf(time)}`;
  return {
    call: qso.myCall ?? entry.station.call,
    line: source?.line ?? null,
    text: isFitToQuote
      ? source.text.trim()
      : [when, band && bandLabel(band), mode, call, withReport(received)].join(' '),
    sent: withReport(sentExchange(entry.station, qso)),
  };
}

/** What changes an entrant's result although the log has no fault: a power class by default, or a poorer new version. */
export function noticesFor(entrant: Entrant): Finding[] {
  const ofVersions = doubtsOnReplacement(entrant).map(({ finding }) => finding);
  return isPowerAssumed(entrant.card.rules) ? [warning('power-assumed', { power: 'HP' }), ...ofVersions] : ofVersions;
}

export function entrantReport(entrant: Entrant): EntrantReport {
  const { entry, log, card, crossCheck } = entrant;
  const findings = groupBy(findingsOf(entrant), ({ qso }) => (qso && card.scoredQsoFor(qso) ? qso : null));
  const contacts = new Map(crossCheck?.contacts.map((contact) => [contact.qso, contact]));
  const qsos = card.scoredQsos.map(({ qso, status, points }): ReportedQso => {
    const contact = contacts.get(qso);
    const other = contact && counterpartOf(contact);
    return {
      key: qsoKey(qso),
      call: qso.call,
      clock: qso.time === null ? '' : clockOf(qso.time),
      status,
      points,
      cost: status === 'invalid' ? card.gainIfValid(qso) : 0,
      match: contact ? matchOf(entrant, contact) : null,
      overruled: contact && overruleOf(entrant, contact) ? contact.match : null,
      findings: findings.get(qso) ?? [],
      ours: logLine(qso, entry),
      theirs: other ? logLine(other.qso, other.log.rules.entry) : null,
    };
  });
  return {
    contest: seriesById(entry.series).name,
    entry,
    category: entry.category,
    power: card.rules.power,
    standing: standingOf(entrant),
    claimed: log.claimedScore ?? null,
    uncheckedScore: crossCheck ? new Scorecard(card.rules, log.qsos).score : card.score,
    score: card.score,
    sum: explainScore(card),
    changes: undoActions(entrant).map(({ label }) => label),
    findings: [...(findings.get(null) ?? []), ...noticesFor(entrant)],
    qsos,
  };
}

export const needsAttention = ({ status, findings, overruled }: ReportedQso): boolean =>
  status !== 'ok' || findings.length > 0 || overruled !== null;

/** These quote whatever stood on a line: perhaps a street, or the greeting of a mail. */
const QUOTING: FindingCode[] = ['line-unreadable', 'text-outside-log', 'header-repeated', 'field-length'];

/** For what is sent to other people. The line number still says where to look. */
export const withoutQuotedText = (finding: Finding): Finding =>
  QUOTING.includes(finding.code) ? { ...finding, values: { ...finding.values, text: '…', kept: '…' } } : finding;
