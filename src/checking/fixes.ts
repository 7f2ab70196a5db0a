import type { EntryOverrides } from '../contests/contest';
import type { ReadFile } from '../intake/logs';
import { distinct, groupBy } from '../lib/lists';
import { type Band, bandAt, bandLabel, lowerEdgeKhz } from '../radio/band';
import { isInSwitzerland, isNearMiss, looksLikeCall } from '../radio/call-sign';
import { cantonsIn, cantonsNamed, isCanton } from '../radio/canton';
import { subsquareOf } from '../radio/locator';
import type { Log } from '../radio/log';
import type { Qso } from '../radio/qso';
import { DAY, dayOf, HOUR, swissOffset } from '../radio/time';
import type { Scorecard } from '../scoring/scorecard';
import { type FindingCode, type Phrase, phrase } from '../texts/catalogue';
import type { Finding } from '../texts/finding';
import { onlyPossibleCanton } from './advice';
import type { CheckedLog } from './checked-log';
import { type DateChange, dateChangeOf, hoursToShift, redated, shifted } from './clock';

/** A change that Hilltop proposes and only the user makes. It is plain JSON, because the results store it. */
export type Fix = LogFix | { kind: 'category'; series?: string; category: string };

type LogFix =
  | { kind: 'shift'; hours: number }
  | ({ kind: 'date' } & DateChange)
  /** `name` is what was logged, where that fits two cantons. */
  | { kind: 'canton'; call: string; locator: string; canton: string; name?: string }
  /** Without `from`, it is for the QSOs that have no band. */
  | { kind: 'band'; band: Band; from?: Band }
  | { kind: 'my-call'; call: string };

/** The fixes wait beside the log, because notes and tables become whole QSOs only once their contest is known. */
export interface FixedFile extends ReadFile {
  fixes?: LogFix[];
}

/** A file with what the user has decided about it. */
export interface EditedFile {
  file: FixedFile;
  overrides: EntryOverrides;
}

export type TimeFix = Fix & { kind: 'shift' | 'date' };

export function timeFixOf(finding: Finding): TimeFix | undefined {
  const [change, hours] = [dateChangeOf(finding), hoursToShift(finding)];
  if (change) return finding.code === 'date-unscheduled' ? undefined : { kind: 'date', ...change };
  return hours === undefined ? undefined : { kind: 'shift', hours };
}

function fixesOf(finding: Finding, { qsos }: Log, { rules }: Scorecard): Fix[] {
  const { code, values } = finding;
  const timeFix = timeFixOf(finding);
  if (timeFix) return [timeFix];
  if (code === 'times-local') return [{ kind: 'shift', hours: -swissOffset(rules.session.startsAt) / HOUR }];
  if (code === 'my-call-differs') {
    // The lines hold the call that was used on the air, if all of them agree.
    const call = String(values.other);
    return looksLikeCall(call) && qsos.every((qso) => qso.isVoid || qso.myCall === call)
      ? [{ kind: 'my-call', call }]
      : [];
  }
  const category = String(values.category);
  if (code === 'category-against-call') return [{ kind: 'category', category }];
  return code === 'category-contradicts-qsos' ? [{ kind: 'category', series: String(values.series), category }] : [];
}

function cantonFixes({ rules, scoredQsos }: Scorecard): Fix[] {
  if (!rules.exchange.includes('canton')) return [];
  return scoredQsos.flatMap(({ qso }): Fix[] => {
    const { call } = qso;
    const { locator = '', canton: name } = qso.received;
    const only = onlyPossibleCanton(qso);
    if (only) return [{ kind: 'canton', call, locator, canton: only }];
    if (!name || isCanton(name) || !isInSwitzerland(call)) return [];
    const touched = cantonsNamed(name).filter((canton) => cantonsIn(subsquareOf(locator) ?? '').includes(canton));
    const cantons = touched.length > 0 ? touched : cantonsNamed(name);
    return cantons.map((canton) => ({ kind: 'canton', call, locator, canton, name }));
  });
}

/** One band for all QSOs is plausible only where none has a band, or the category has no other. */
function missingBandFixes({ rules: { bands }, scoredQsos }: Scorecard): Fix[] {
  const missing = scoredQsos.filter(({ qso }) => qso.band === null).length;
  const isPlausible = missing > 0 && (bands.length === 1 || missing === scoredQsos.length);
  return isPlausible ? bands.map((band) => ({ kind: 'band', band })) : [];
}

const figureOf = (band: Band): string => String(Math.floor(lowerEdgeKhz(band) / 1000));

const inOtherUnit = (khz: number, band: Band): number | undefined =>
  [khz * 1000, khz / 1000].find((other) => bandAt(other) === band);

/** A whole log on a band that the contest does not have: a digit was left out, or kHz was taken for MHz. */
function wrongBandFixes({ rules: { bands }, scoredQsos }: Scorecard, findings: Finding[]): Fix[] {
  const [from, another] = distinct(scoredQsos.map(({ qso }) => qso.band));
  const has = (code: FindingCode) => findings.some((finding) => finding.code === code);
  if (!from || another !== undefined || bands.includes(from) || has('category-contradicts-qsos')) return [];
  const khz = scoredQsos[0]?.qso.frequencyKhz;
  const lacksDigit = (band: Band) =>
    figureOf(band).length > figureOf(from).length && isNearMiss(figureOf(band), figureOf(from), 1);
  const isMeant = (band: Band) =>
    has('frequency-ambiguous') ? inOtherUnit(khz ?? lowerEdgeKhz(from), band) : !khz && lacksDigit(band);
  return bands.filter(isMeant).map((band) => ({ kind: 'band', band, from }));
}

export function fixesFor({ card, findings, log }: CheckedLog): Fix[] {
  if (!card) return [];
  const fixes = [
    ...findings.flatMap((finding) => fixesOf(finding, log, card)),
    ...missingBandFixes(card),
    ...wrongBandFixes(card, findings),
    ...cantonFixes(card),
  ];
  return [...groupBy(fixes, (fix) => JSON.stringify(fix)).values()].map(([fix]) => fix);
}

/** Fixes with the same subject exclude each other. */
export function subjectOf(fix: Fix): string {
  if (fix.kind === 'band') return `band ${fix.from}`;
  if (fix.kind === 'canton') return `${fix.call} ${fix.locator}`;
  return fix.kind === 'date' ? `date ${fix.first}` : fix.kind;
}

/** The fixes that stand alone, and those between which the user has to choose. */
export function sortedByChoice(fixes: Fix[]): { clear: Fix[]; alternatives: Fix[] } {
  const choices = [...groupBy(fixes, subjectOf).values()];
  return {
    clear: choices.filter(({ length }) => length === 1).flat(),
    alternatives: choices.filter(({ length }) => length > 1).flat(),
  };
}

/** What a fix will change. */
export function fixPhrase(fix: Fix): Phrase {
  switch (fix.kind) {
    case 'shift':
      return phrase(fix.hours < 0 ? 'fix.earlier' : 'fix.later', { hours: Math.abs(fix.hours) });
    case 'date':
      return phrase('fix.date', { count: fix.count, from: dayOf(fix.first), to: dayOf(fix.first + fix.days * DAY) });
    case 'canton': {
      const { call, canton, locator, name } = fix;
      return name ? phrase('fix.canton-name', { call, canton, name }) : phrase('fix.canton', { call, canton, locator });
    }
    case 'band': {
      const band = bandLabel(fix.band);
      return fix.from ? phrase('fix.other-band', { band, from: bandLabel(fix.from) }) : phrase('fix.band', { band });
    }
    case 'my-call':
      return phrase('fix.my-call', { call: fix.call });
    case 'category':
      return phrase('fix.category', { category: fix.category });
  }
}

/** The original is left as it is, so that a fix can be undone. */
export function applyFix({ file, overrides }: EditedFile, fix: Fix): EditedFile {
  if (fix.kind !== 'category') return { file: { ...file, fixes: [...(file.fixes ?? []), fix] }, overrides };
  return { file, overrides: { ...overrides, series: fix.series ?? overrides.series, category: fix.category } };
}

export function withCanton(qso: Qso, { call, locator, canton, name }: Fix & { kind: 'canton' }): Qso {
  const { received } = qso;
  const isMeant = qso.call === call && (received.locator ?? '') === locator && received.canton === name;
  return isMeant && received.other !== canton ? { ...qso, received: { ...received, canton } } : qso;
}

function withBand(qso: Qso, { band, from }: Fix & { kind: 'band' }): Qso {
  if (qso.band !== (from ?? null)) return qso;
  return { ...qso, band, frequencyKhz: qso.frequencyKhz && inOtherUnit(qso.frequencyKhz, band) };
}

function withFix(file: ReadFile, fix: LogFix): ReadFile {
  const { log } = file;
  const changed = (part: Partial<Log>, settled: FindingCode[] = []): ReadFile => ({
    ...file,
    log: { ...log, ...part },
    findings: file.findings.filter(({ code }) => !settled.includes(code)),
  });
  switch (fix.kind) {
    case 'shift':
      return changed({ qsos: shifted(log.qsos, fix.hours) }, ['times-local']);
    case 'date': {
      const qsos = redated(log.qsos, fix);
      const day = dayOf(qsos.reduce((first, { time }) => Math.min(first, time ?? first), fix.first + fix.days * DAY));
      return changed({ qsos, day: log.day && day, statedDay: undefined }, ['header-date-differs', 'date-ambiguous']);
    }
    case 'canton':
      return changed({ qsos: log.qsos.map((qso) => withCanton(qso, fix)) });
    case 'band':
      return changed({ qsos: log.qsos.map((qso) => withBand(qso, fix)) }, ['band-unreadable', 'frequency-ambiguous']);
    case 'my-call':
      return changed({
        station: { ...log.station, call: fix.call },
        qsos: log.qsos.map((qso) => (qso.myCall === fix.call ? { ...qso, myCall: undefined } : qso)),
      });
  }
}

/** The file as the user's fixes leave it. */
export const withFixes = ({ fixes = [], ...file }: FixedFile): ReadFile => fixes.reduce(withFix, file);
