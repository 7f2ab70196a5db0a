import { groupBy, maxBy, sumOf } from '../../lib/lists';
import { type Band, parseBand } from '../../radio/band';
import { baseCall } from '../../radio/call-sign';
import { distanceKm, isLocator, squareOf } from '../../radio/locator';
import { type Log, myLocator, parseWatts } from '../../radio/log';
import { type Exchange, type ForeignField, paddedSerial, type Qso } from '../../radio/qso';
import { midnightOf } from '../../radio/time';
import { CATEGORY_TAGS, firstDayOf } from '../details';
import type { QsoClaim, WriteOptions } from '../format';
import { foreignFields, foreignValue, stationKeysOf } from '../header';
import {
  asciiLine,
  asciiWord,
  compactClock,
  compactDate,
  crLfLines,
  PROGRAM,
  remarksOf,
  wordsOf,
  wrapped,
} from '../plain-text';
import { bandName, EQUIPMENT_KEYS, EXTRA_MARK, HEADER_KEYS, modeCode, RECORD_START, STATION_KEYS } from './vocabulary';

const LINE_LENGTH = 75;

/** A block holds one band. */
export function ediBlocks(log: Log): Log[] {
  const bands = [...groupBy(log.qsos, (qso) => qso.band).values()];
  return bands.length > 1 ? bands.map((qsos) => ({ ...log, qsos })) : [log];
}

/** A value that does not fit its field is left out whole, never cut into another value. An extra carries it. */
const fitting = (text: string | undefined, shape: RegExp): string =>
  shape.test(asciiWord(text)) ? asciiWord(text) : '';

const locatorField = (text = ''): string => (isLocator(text) ? text.slice(0, 6) : '');

const exchangeField = ({ canton, dok, other }: Exchange): string => fitting(canton || dok || other, /^[^?]{1,6}$/);

const ownExchange = ({ station, foreign }: Log): string =>
  exchangeField({ ...station, other: foreignValue(foreign, 'edi', 'PExch') });

const reportAndSerial = ({ report, serial }: Exchange): string[] => [
  fitting(report, /^.{2,3}$/),
  fitting(paddedSerial(serial ?? ''), /^\d{3,4}$/),
];

const callField = (qso: Qso): string => (qso.isVoid ? '' : fitting(qso.call, /^(?!\d+$).{3,14}$/));

function claimOn(qso: Qso, { whole, claim }: WriteOptions): QsoClaim {
  const km = distanceKm(myLocator(whole.station, qso), qso.received.locator);
  const unclaimed = { points: 0, isDupe: false, km };
  if (!callField(qso)) return unclaimed;
  return claim ? (claim.of(qso) ?? unclaimed) : { ...unclaimed, points: qso.claimedPoints ?? km ?? 0 };
}

function recordsOf(qsos: Qso[], options: WriteOptions): { records: string[]; squares: number; exchanges: number } {
  const [squares, exchanges] = [new Set<string>(), new Set<string>()];
  const records = qsos.map((qso) => {
    const { points, isDupe, squareBonuses, exchangeBonuses } = claimOn(qso, options);
    // Where there are bonuses, other programs count them by these flags.
    const flagIfNew = (seen: Set<string>, value: string, bonuses: number[] = []) => {
      const counts = points > 0 && value && (bonuses.length > 0 || !options.claim?.hasBonuses);
      return counts && seen.size < seen.add(value).size ? 'N' : '';
    };
    const [exchange, locator] = [exchangeField(qso.received), locatorField(qso.received.locator)];
    return [
      ...(qso.time === null ? ['', ''] : [compactDate(qso.time).slice(2), compactClock(qso.time)]),
      callField(qso) || 'ERROR',
      modeCode(qso),
      ...reportAndSerial(qso.sent),
      ...reportAndSerial(qso.received),
      exchange,
      locator,
      Math.min(points, 999_999),
      flagIfNew(exchanges, exchange, exchangeBonuses),
      flagIfNew(squares, squareOf(locator), squareBonuses),
      '',
      isDupe ? 'D' : '',
    ].join(';');
  });
  return { records, squares: squares.size, exchanges: exchanges.size };
}

/** The format has one value for all bonuses of a kind, so a larger bonus counts as several of the smallest. */
function bonusFields(bonuses: number[], countWithoutBonus: number): { countAndEach: string; total: number } {
  const total = sumOf(bonuses, Number);
  if (total === 0) return { countAndEach: `${countWithoutBonus};0`, total };
  const smallest = Math.min(...bonuses);
  const each = total % smallest === 0 ? smallest : total;
  return { countAndEach: `${total / each};${each}`, total };
}

/** The blocks of a file add up to its score: each claims its own points and bonuses, and the first claims the rest too. */
function claimValues({ qsos }: Log, band: Band | null, squares: number, exchanges: number, options: WriteOptions) {
  const { whole, claim } = options;
  const pointsOf = (some: Qso[]) => sumOf(some, (qso) => claimOn(qso, options).points);
  const isFirst = qsos[0] === whole.qsos[0];
  const points = pointsOf(qsos);
  const bonusesOf = (some: Qso[], kind: 'squareBonuses' | 'exchangeBonuses') =>
    some.flatMap((qso) => claimOn(qso, options)[kind] ?? []);
  const worthOf = (some: Qso[]) =>
    pointsOf(some) + sumOf([...bonusesOf(some, 'squareBonuses'), ...bonusesOf(some, 'exchangeBonuses')], Number);
  const rest = (claim?.score ?? whole.claimedScore ?? worthOf(whole.qsos)) - worthOf(whole.qsos);
  const forSquares = bonusFields(bonusesOf(qsos, 'squareBonuses'), squares);
  const forExchanges = bonusFields(bonusesOf(qsos, 'exchangeBonuses'), exchanges);
  const counted = qsos.filter((qso) => claimOn(qso, options).points > 0);
  const best = maxBy(counted, (qso) => claimOn(qso, options).km ?? -Infinity);
  return {
    CQSOs: `${counted.length};${(band && claim?.bandFactor(band)) ?? 1}`,
    CQSOP: `${points}`,
    CWWLs: `${forSquares.countAndEach};1`,
    CWWLB: `${forSquares.total}`,
    CExcs: `${forExchanges.countAndEach};${claim?.multipliers ?? 1}`,
    CExcB: `${forExchanges.total}`,
    CDXCs: '0;0;1',
    CDXCB: '0',
    CToSc: `${Math.max(0, worthOf(qsos) + (isFirst ? rest : 0))}`,
    CODXC: best ? `${callField(best)};${locatorField(best.received.locator)};${claimOn(best, options).km}` : '',
  };
}

function daysOf(log: Log): string {
  const day = firstDayOf(log);
  if (!day) return '';
  const last = log.qsos.reduce((latest, { time }) => Math.max(latest, time ?? latest), midnightOf(day));
  return `${compactDate(midnightOf(day))};${compactDate(last)}`;
}

/** A semicolon would start a second value. */
const oneValue = (text: string | undefined): string | undefined => text && asciiLine(text).replaceAll(';', ',');

const capitals = (text = ''): string => asciiLine(text).toUpperCase();

function logValues(log: Log, band: Band | null): Record<string, string | undefined> {
  const { station, categoryTags, foreign } = log;
  const heights = [station.antennaHeightM, station.heightM].map(oneValue);
  const stationValues = stationKeysOf(STATION_KEYS).map(([field, key]) => [key, oneValue(station[field])]);
  return {
    ...Object.fromEntries(stationValues),
    TName: oneValue(log.contestName),
    TDate: daysOf(log),
    PCall: asciiWord(station.call),
    PWWLo: locatorField(station.locator),
    PExch: ownExchange(log),
    PSect: oneValue(log.categoryName) ?? CATEGORY_TAGS.flatMap((tag) => categoryTags?.[tag] ?? []).join(' '),
    PBand: band ? bandName(band) : undefined,
    PClub: capitals(oneValue(station.section)),
    RCall: capitals(foreignValue(foreign, 'edi', 'RCall') ?? baseCall(asciiWord(station.call))),
    MOpe1: wordsOf(capitals(station.operators).replace(/[,;]/g, ' ')).join(';'),
    SPowe: parseWatts(station.watts)?.toString() ?? oneValue(station.watts),
    SAntH: heights.some(Boolean) ? heights.join(';') : '',
  };
}

const withoutSections = (text: string): string => text.replace(/\[(?= *(REG|REM|QSO|END))/gi, '(');

function remarkLines(log: Log, { whole, extras }: WriteOptions): string[] {
  const isKnown = (name: string) => HEADER_KEYS.some((key) => key.toUpperCase() === wordsOf(name)[0]?.toUpperCase());
  const hasPlace = ({ name, value }: ForeignField) =>
    /^PExch$/i.test(name) ? ownExchange(log) === value.toUpperCase() : isKnown(name);
  const withoutField = foreignFields(log.foreign, 'edi').filter((field) => !hasPlace(field));
  const texts = [...remarksOf(whole), ...withoutField.map(({ name, value }) => `${name}=${value}`)];
  const looksLikeData = (line: string) => EXTRA_MARK.test(line) || RECORD_START.test(line) || /^(\[|\w{5}=)/.test(line);
  const remarks = (log.qsos[0] === whole.qsos[0] ? texts : [])
    .flatMap((text) => wrapped(text, LINE_LENGTH - 2))
    .map((line) => withoutSections(looksLikeData(line) ? `> ${line}` : line));
  return [...remarks, ...extras.map((extra) => `Hilltop ${extra}`).filter((line) => line.length <= LINE_LENGTH)];
}

export function writeEdi(log: Log, options: WriteOptions): string {
  const band = log.qsos[0] ? log.qsos[0].band : parseBand(log.categoryTags?.band ?? '');
  const { records, squares, exchanges } = recordsOf(log.qsos, options);
  const values: Record<string, string | undefined> = {
    ...logValues(log, band),
    ...claimValues(log, band, squares, exchanges, options),
  };
  const header = HEADER_KEYS.map((key) => {
    const ofBand = EQUIPMENT_KEYS.includes(key) ? foreignValue(log.foreign, 'edi', `${key} ${band}`) : undefined;
    const value = ofBand ?? values[key] ?? foreignValue(log.foreign, 'edi', key) ?? '';
    return `${key}=${withoutSections(asciiLine(value))}`.slice(0, LINE_LENGTH).trimEnd();
  });
  return crLfLines([
    '[REG1TEST;1]',
    ...header,
    '[Remarks]',
    ...remarkLines(log, options),
    `[QSORecords;${records.length}]`,
    ...records,
    `[END;${PROGRAM.name} ${PROGRAM.version}]`,
  ]);
}
