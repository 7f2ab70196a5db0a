import { applicable } from '../contests/checks';
import type { Rules } from '../contests/rules';
import { wordsOf } from '../formats/plain-text';
import { countValues, distinct } from '../lib/lists';
import { baseCall, isInSwitzerland, looksLikeCall } from '../radio/call-sign';
import { cantonsIn, isCanton } from '../radio/canton';
import { countryOf, isFarFromCountry } from '../radio/country';
import { parseReport } from '../radio/exchange';
import { isFullLocator, subsquareOf } from '../radio/locator';
import { myLocator, type Station } from '../radio/log';
import { ownSites } from '../radio/own-sites';
import type { Qso } from '../radio/qso';
import { type Day, dayOf, type Instant } from '../radio/time';
import type { Scorecard } from '../scoring/scorecard';
import type { FindingCode } from '../texts/catalogue';
import { byCost, type Finding, note, warning } from '../texts/finding';
import { dateChangeOf, isRedated, TIME_FAULTS, timeFaults } from './clock';
import { serialsGivenTwice, timesOutOfOrder } from './serials';

/** The canton that a Swiss station was logged without, where its locator touches no other. */
export function onlyPossibleCanton({ call, received }: Qso): string | null {
  if (received.canton || !isInSwitzerland(call)) return null;
  const [canton, another] = cantonsIn(subsquareOf(received.locator ?? '') ?? '');
  return canton && !another ? canton : null;
}

/** Such a QSO could never have counted, so nothing was lost with it. */
const NOT_FIXABLE: FindingCode[] = [
  'own-call',
  'both-scandinavian',
  'not-scandinavian',
  'country-excluded',
  'over-time-limit',
  'no-end-in-countries',
];

function withTrueCost(card: Scorecard, finding: Finding): Finding {
  const { qso, code, cost } = finding;
  if (NOT_FIXABLE.includes(code)) return { ...finding, cost: 0 };
  const canton = code === 'canton-missing' && cost !== undefined && qso && onlyPossibleCanton(qso);
  return canton ? { ...finding, cost: card.gainIfValid({ ...qso, received: { ...qso.received, canton } }) } : finding;
}

function doubtfulLocators(qsos: readonly Qso[]): Finding[] {
  const findings: Finding[] = [];
  const firstLocators = new Map<string, string>();
  for (const qso of qsos) {
    const locator = subsquareOf(qso.received.locator ?? '');
    if (!locator || !qso.call) continue;
    if (isFarFromCountry(qso.call, locator)) {
      findings.push({ ...warning('locator-far', { locator, prefix: countryOf(qso.call)?.prefix ?? '' }), qso });
    }
    const earlier = firstLocators.get(baseCall(qso.call));
    if (!earlier) firstLocators.set(baseCall(qso.call), locator);
    else if (earlier !== locator) findings.push({ ...warning('two-locators', { locator, earlier }), qso });
  }
  return findings;
}

/** One wrong date is one fault, however many QSOs it puts outside the session. */
function withTimeFaults(card: Scorecard, statedDay: Day | undefined): Finding[] {
  const faults = timeFaults(card, statedDay);
  const changes = faults.flatMap((fault) => dateChangeOf(fault) ?? []);
  const isExplained = ({ code, qso }: Finding) =>
    qso && TIME_FAULTS.includes(code) && changes.some((change) => isRedated(qso, change));
  return [...card.findings.filter((finding) => !isExplained(finding)), ...faults];
}

/** Not for a QSO that the rules have already refused. */
function oddReports({ scoredQsos }: Scorecard): Finding[] {
  return scoredQsos.flatMap(({ qso, status }) => {
    const report = [qso.received.report, qso.sent.report].find((text) => text && !parseReport(text));
    return report && status === 'ok' ? { ...warning('report-odd', { report }), qso } : [];
  });
}

/** A second locator or canton beside the one that is scored. A remark may hold the locator that was really sent. */
function secondValues({ scoredQsos, rules: { exchange, entry } }: Scorecard): Finding[] {
  return scoredQsos.flatMap(({ qso }) => {
    if (!qso.received.other && !qso.note) return [];
    const { locator = '', canton } = qso.received;
    const remarked = qso.source ? wordsOf(qso.note?.toUpperCase()).filter(isFullLocator) : [];
    const isAboutThem = remarked.length === 1 && remarked[0] !== myLocator(entry.station, qso);
    return distinct([...wordsOf(qso.received.other), ...(isAboutThem ? remarked : [])]).flatMap((other) => {
      const isOtherLocator = exchange.includes('locator') && isFullLocator(other) && !locator.startsWith(other);
      const isOtherCanton = exchange.includes('canton') && isCanton(other) && other !== canton;
      const used = isOtherLocator ? locator : isOtherCanton && canton;
      return used ? { ...warning('exchange-contradicted', { used, other }), qso } : [];
    });
  });
}

/** The log's own call, against what a call looks like and against the call on its QSO lines. */
export function doubtsOnMyCall({ call }: Station, qsos: readonly Qso[]): Finding[] {
  const others = [...countValues(qsos.map(({ myCall }) => myCall))].filter(([other]) => other !== call);
  return [
    ...(call && !looksLikeCall(call) ? [warning('my-call-odd', { call })] : []),
    ...others.map(([other, count]) => warning('my-call-differs', { call, other, count })),
  ];
}

function doubtsOnMySite({ entry: { station }, exchange }: Rules, qsos: readonly Qso[]): Finding[] {
  const { call, locator = '' } = station;
  const sites = ownSites(station, qsos, exchange).map((site) => `${site.name} (${site.qsos.length}×)`);
  const isFar = exchange.includes('locator') && isFarFromCountry(call, locator);
  return applicable([
    sites.length > 1 && warning('two-own-sites', { sites: sites.join(', ') }),
    isFar && warning('my-locator-far', { locator, prefix: countryOf(call)?.prefix ?? '' }),
  ]);
}

function passedDeadline({ entry, session: { deadline } }: Rules, now: Instant | undefined): Finding[] {
  if (now === undefined || deadline === null || now < deadline || entry.isPractice) return [];
  return [note('deadline-passed', { day: dayOf(deadline - 1) })];
}

/** What the rules find, and what looks unlikely, the most costly first. */
export function findingsOn(card: Scorecard, { now, statedDay }: { now?: Instant; statedDay?: Day } = {}): Finding[] {
  const qsos = card.scoredQsos.map(({ qso }) => qso);
  const { rules } = card;
  const isListening = rules.asks.includes('counterStation');
  return [
    ...withTimeFaults(card, statedDay).map((finding) => withTrueCost(card, finding)),
    ...(isListening ? [] : [...doubtsOnMyCall(rules.entry.station, qsos), ...doubtsOnMySite(rules, qsos)]),
    ...oddReports(card),
    ...serialsGivenTwice(card),
    ...timesOutOfOrder(card),
    ...secondValues(card),
    ...doubtfulLocators(qsos),
    ...passedDeadline(rules, now),
  ].sort(byCost);
}
