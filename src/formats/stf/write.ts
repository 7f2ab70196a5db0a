import { distinct, sumOf } from '../../lib/lists';
import type { Log } from '../../radio/log';
import type { Qso } from '../../radio/qso';
import { NOTHING, sideWords } from '../exchange-words';
import type { Claim, WriteOptions } from '../format';
import { foreignFields, foreignValue, isListenerLog, stationKeysOf } from '../header';
import { asciiLine, asciiWord, compactClock, compactDate, crLfLines, remarksOf, wrapped } from '../plain-text';
import { BANDS_BY_NUMBER, EXTRA_MARK, STATION_KEYWORDS, VOID_MARK, WSJT_MODES } from './vocabulary';

type Column = [name: string, cell: (qso: Qso) => string | undefined];

const SOAPBOX_WIDTH = 62;

const pointsOf = (qso: Qso, claim: Claim | undefined): number | undefined =>
  claim ? (claim.of(qso)?.points ?? 0) : qso.claimedPoints;

function bandNumber({ band }: Qso): string {
  const number = band?.replace(/c?m$/, '') ?? '';
  return BANDS_BY_NUMBER.has(number) ? number : '0';
}

function columnsOf(log: Log, claim: Claim | undefined): Column[] {
  const wordsOn = sideWords(log, claim);
  const ifUsed = (column: Column) => (log.qsos.some(column[1]) ? [column] : []);
  const sideColumns = (side: 'sent' | 'received', report: string, name: string): Column[] => [
    [report, (qso) => wordsOn(qso, side).report],
    [name, (qso) => wordsOn(qso, side).words.join('_')],
    ...ifUsed([`${name}2`, (qso) => wordsOn(qso, side).locator]),
  ];
  const foreignNames = distinct(log.qsos.flatMap((qso) => foreignFields(qso.foreign, 'stf').map(({ name }) => name)));
  return [
    ['Date', ({ time }) => (time === null ? '' : compactDate(time))],
    ['Time', ({ time }) => (time === null ? '' : compactClock(time))],
    ['Band', bandNumber],
    ['Mode', ({ mode }) => (mode && WSJT_MODES.test(mode) ? 'WSJT' : (mode ?? ''))],
    ['Call', (qso) => asciiWord(qso.call)],
    ...sideColumns('sent', 'SRst', 'Sent'),
    ...sideColumns('received', 'RRst', 'Rcvd'),
    ...ifUsed(['Pts', (qso) => pointsOf(qso, claim)?.toString()]),
    ...foreignNames.map((name): Column => [name, (qso) => foreignValue(qso.foreign, 'stf', name)]),
    ...(isListenerLog(log) ? [['Worked', (qso) => asciiWord(qso.counterStation)] satisfies Column] : []),
  ];
}

const cellText = (text = ''): string => asciiLine(text).replaceAll(' ', '_') || NOTHING;

export function writeStf(log: Log, { claim, extras }: WriteOptions): string {
  const { station, qsos } = log;
  const columns = columnsOf(log, claim);
  const foreign = foreignFields(log.foreign, 'stf');
  const qtcs = foreign.filter(({ name }) => name === 'QtcList').map(({ value }) => asciiLine(value));
  const address = [station.street, [station.postCode, station.town].join(' '), station.country];
  const header = [
    ['Contest', log.contestName],
    ['Category', log.categoryName],
    ...stationKeysOf(STATION_KEYWORDS).map(([field, keyword]) => [keyword, station[field]]),
    // The first line of the address is the name.
    ...(station.name ? [station.name, ...address] : []).map((line) => ['MailAddress', line]),
    ['ClaimedQso', claim && qsos.filter((qso) => pointsOf(qso, claim)).length],
    ['ClaimedPts', claim && sumOf(qsos, (qso) => pointsOf(qso, claim) ?? 0)],
    ['ClaimedMult', claim?.multipliers],
    ['ClaimedScore', claim?.score ?? log.claimedScore],
    ...foreign.filter(({ name }) => name !== 'QtcList').map(({ name, value }) => [name, value]),
    ...remarksOf(log).flatMap((remark) => wrapped(remark, SOAPBOX_WIDTH).map((line) => ['Soapbox', line])),
    ['QsoOrder', columns.map(([name]) => cellText(name)).join(' ')],
  ].flatMap(([keyword, text]) => {
    const value = asciiLine(String(text ?? ''));
    return value ? `${cellText(String(keyword)).padEnd(12)} ${value}` : [];
  });
  const rowOf = (qso: Qso) => columns.map(([, cell]) => cellText(cell(qso))).join(' ');
  return crLfLines([
    'STF1',
    'Header',
    ...header,
    'EndHeader',
    ...extras.map((extra) => EXTRA_MARK + extra),
    'QsoList',
    ...qsos.map((qso) => (qso.isVoid || !qso.call ? VOID_MARK : '') + rowOf(qso)),
    'EndQsoList',
    ...(qtcs.length > 0 ? ['QtcList', ...qtcs, 'EndQtcList'] : []),
  ]);
}
