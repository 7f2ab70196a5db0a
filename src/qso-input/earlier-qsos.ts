// What a line has to do with the QSOs before it: it may complete one, or take its exchange from one.
import type { Rules } from '../contests/rules';
import { addToGroup } from '../lib/lists';
import { baseCall } from '../radio/call-sign';
import { completeLocator, isSquare } from '../radio/locator';
import { defaultReport } from '../radio/mode';
import type { Exchange, Qso } from '../radio/qso';
import { MINUTE } from '../radio/time';
import type { FindingCode } from '../texts/catalogue';
import { fitsGaps } from './corrections';
import { wantsLocator } from './words';

/** The findings that typing more would settle. */
export const GAPS: readonly FindingCode[] = [
  'call-missing',
  'time-missing',
  'locator-missing',
  'locator-short',
  'locator-malformed',
  'canton-missing',
  'canton-unknown',
  'serial-missing',
  'dok-missing',
  'counter-station-missing',
];

/** For how long a report or a name is added to a complete QSO, and a call to a QSO without one. */
const ADDING_PERIOD = 10 * MINUTE;

export const isIncomplete = (qso: Qso, rules: Rules): boolean =>
  qso.call.includes('?') || rules.check(qso).some(({ code }) => GAPS.includes(code));

/** Whether the two hold different values in a field that both have. */
export const exchangesDiffer = (
  a: Exchange,
  b: Exchange,
  fields = ['locator', 'canton', 'dok', 'serial'] as (keyof Exchange)[],
): boolean => fields.some((field) => a[field] && b[field] && a[field] !== b[field]);

/** The key of the QSOs whose call has a gap. */
const UNSURE = '?';

/** The QSOs with a base call, in the order of logging. */
export type QsosWith = (base: string) => readonly Qso[];

const baseOf = ({ call }: Qso): string => (call.includes(UNSURE) ? UNSURE : baseCall(call));

export const searchByCall =
  (qsos: readonly Qso[]): QsosWith =>
  (base) =>
    qsos.filter((qso) => qso.call.includes(base) && baseOf(qso) === base);

/** For a log that is asked at each key. */
export class QsoIndex<Logged extends Qso> {
  /** In the order of logging. */
  readonly qsos: Logged[] = [];
  private readonly byCall = new Map<string, Logged[]>();

  constructor(qsos: readonly Logged[]) {
    for (const qso of qsos) this.add(qso);
  }

  readonly qsosWith: QsosWith = (base) => this.byCall.get(base) ?? [];

  add(qso: Logged): void {
    this.qsos.push(qso);
    addToGroup(this.byCall, baseOf(qso), qso);
  }
}

export interface Earlier {
  rules: Rules;
  qsosWith: QsosWith;
  /** The QSO of the line before. */
  last: Qso | undefined;
}

const isRecent = (fresh: Qso, last: Qso): boolean => Math.abs((fresh.time ?? 0) - (last.time ?? 0)) <= ADDING_PERIOD;

/** Whether locator and canton of the last QSO do not fit, and the line has one of them that makes them fit. */
function settlesSite({ received: { locator, canton } }: Qso, last: Qso, rules: Rules): boolean {
  const isAtOdds = (qso: Qso) => rules.check(qso).some(({ code }) => code === 'locator-outside-canton');
  const received = { ...last.received, ...(locator ? { locator } : { canton }) };
  return !locator !== !canton && isAtOdds(last) && !isAtOdds({ ...last, received });
}

/** A line without a call goes to the last QSO if that is incomplete, or if it only adds to it. */
function lastQsoFor(fresh: Qso, hasTime: boolean, { rules, last }: Earlier): Qso | undefined {
  if (!last || isIncomplete(last, rules)) return last;
  if (hasTime || !isRecent(fresh, last)) return undefined;
  const hasOtherReport = [fresh, last].every(({ received, mode }) => received.report !== defaultReport(mode));
  const fields: (keyof Exchange)[] = [
    'locator',
    'canton',
    'dok',
    'serial',
    ...(hasOtherReport ? (['report'] as const) : []),
  ];
  return !exchangesDiffer(fresh.received, last.received, fields) || settlesSite(fresh, last, rules) ? last : undefined;
}

/** The QSO that a line belongs to. `fresh` is the line as a QSO of its own. */
export function qsoToComplete(fresh: Qso, hasTime: boolean, earlier: Earlier): Qso | undefined {
  if (!fresh.call) return lastQsoFor(fresh, hasTime, earlier);
  const { rules, qsosWith, last } = earlier;
  const key = rules.dupeKey(fresh);
  const same =
    qsosWith(baseCall(fresh.call)).findLast(
      (qso) => rules.dupeKey({ ...qso, call: fresh.call }) === key && isIncomplete(qso, rules),
    ) ?? qsosWith(UNSURE).findLast((qso) => fitsGaps(qso.call, fresh.call) && qso.band === fresh.band);
  if (same || !last) return same;
  // By their ends, because a short locator may have got another field once the call was known.
  const tailOf = ({ received }: Qso) => ({ ...received, locator: received.locator?.slice(2) });
  return !last.call && (last.time === null || isRecent(fresh, last)) && !exchangesDiffer(tailOf(fresh), tailOf(last))
    ? last
    : undefined;
}

/** What the station gave earlier in this log on another band or in another mode, unless the line says otherwise. */
export function exchangeBroughtAlong(qso: Qso, replaced: Qso | undefined, { rules, qsosWith }: Earlier): Exchange {
  if (!qso.call || !qso.band) return {};
  const worked = qsosWith(baseCall(qso.call)).filter((other) => other !== replaced && !isIncomplete(other, rules));
  const latest = worked.at(-1)?.received;
  const isDupe = worked.some((other) => rules.dupeKey(other) === rules.dupeKey(qso));
  if (!latest || isDupe || exchangesDiffer(qso.received, latest, ['locator', 'canton', 'dok'])) return {};
  const fields = (['dok', 'locator', 'canton'] as const).filter(
    (field) => latest[field] && !qso.received[field] && (field !== 'locator' || wantsLocator(rules, qso.band ?? '2m')),
  );
  return Object.fromEntries(fields.map((field) => [field, latest[field]]));
}

/** A call that could be read as something else gets its mark. */
const markedCall = (call: string): string =>
  /^[A-Z\d]{1,2}\d[A-Z]|\//.test(call) && !/^([A-R]{2}\d\d|J[NO]\d)|\d\d$/.test(call) ? call : `/${call}`;

/** A QSO as the line that gives it. Time, band, mode, the note and default reports are left out. */
export function lineOf(
  { call, counterStation, mode, sent, received, theirSummit, leftover }: Qso,
  rules: Rules,
): string {
  const { locator = '', canton, dok, serial, report } = received;
  const isTyped = (value: string | undefined) => value && value !== defaultReport(mode);
  // Without a call, a short locator was completed by distance alone. It stays short until the call is known.
  const isProvisional = !call && completeLocator(locator.slice(2), rules.entry.station.locator ?? '') === locator;
  const site = [isProvisional ? locator.slice(2) : locator, canton];
  return [
    call && markedCall(call),
    counterStation,
    isTyped(sent.report) && `TX${sent.report}`,
    isTyped(report) && `RX${report}`,
    serial && (serial.startsWith('0') ? serial : `NR${serial}`),
    dok && (/^[A-Z]\d\d$/.test(dok) ? dok : `DOK:${dok}`),
    // The letters that a square lacks can then follow it.
    ...(isSquare(locator) ? site.reverse() : site),
    theirSummit,
    leftover,
  ]
    .filter(Boolean)
    .join(' ');
}
