import type { Rules } from '../contests/rules';
import { baseCall, isInSwitzerland } from '../radio/call-sign';
import { cantonsIn } from '../radio/canton';
import { countryOf, isFarFromCountry } from '../radio/country';
import { subsquareOf } from '../radio/locator';
import type { Qso } from '../radio/qso';
import { dayOf, type Instant } from '../radio/time';
import { Scorecard } from '../scoring/scorecard';
import type { FindingCode } from '../texts/catalogue';
import { byCost, error, type Finding, note, warning } from '../texts/finding';
import { clockShift, shifted } from './clock';

/** The canton that a Swiss station was logged without, where its locator touches no other. */
export function onlyPossibleCanton({ call, received }: Qso): string | null {
  if (received.canton || !isInSwitzerland(call)) return null;
  const [canton, another] = cantonsIn(subsquareOf(received.locator ?? '') ?? '');
  return canton && !another ? canton : null;
}

/** Such a QSO could never have counted, so nothing was lost with it. */
const NOT_FIXABLE: FindingCode[] = ['own-call', 'both-scandinavian', 'not-scandinavian', 'country-excluded'];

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

function wrongClock(card: Scorecard, qsos: readonly Qso[]): Finding[] {
  const hours = clockShift(card.rules.session, qsos);
  if (hours === null) return [];
  const fixed = new Scorecard(card.rules, shifted(qsos, hours));
  // Rules without a time window gain nothing from a shift.
  if (fixed.totals.validQsos <= card.totals.validQsos) return [];
  const finding = error(hours < 0 ? 'clock-ahead' : 'clock-behind', { hours: Math.abs(hours) });
  return [{ ...finding, cost: Math.max(0, fixed.score - card.score) }];
}

function passedDeadline({ entry, session: { deadline } }: Rules, now: Instant | undefined): Finding[] {
  if (now === undefined || deadline === null || now < deadline || entry.isPractice) return [];
  return [note('deadline-passed', { day: dayOf(deadline - 1) })];
}

/** What the rules find, and what looks unlikely, the most costly first. */
export function findingsOn(card: Scorecard, { now }: { now?: Instant } = {}): Finding[] {
  const qsos = card.scoredQsos.map(({ qso }) => qso);
  return [
    ...card.findings.map((finding) => withTrueCost(card, finding)),
    ...wrongClock(card, qsos),
    ...doubtfulLocators(qsos),
    ...passedDeadline(card.rules, now),
  ].sort(byCost);
}
