import { memoize } from '../../lib/memoize';
import { bandAt } from '../../radio/band';
import { isInSwitzerland } from '../../radio/call-sign';
import { isCanton } from '../../radio/canton';
import { isLocator } from '../../radio/locator';
import { isAtStationSite, type Log, parseWatts, sentExchange } from '../../radio/log';
import { MFSK_MODES, modeClass, parseMode } from '../../radio/mode';
import type { Exchange, Qso } from '../../radio/qso';
import { isoOf } from '../../radio/time';
import type { WriteOptions } from '../format';
import { foreignFields, foreignValue, isListenerLog, stationKeysOf } from '../header';
import { asciiLine, asciiWord, compactDate, crLfLines, PROGRAM, remarksOf } from '../plain-text';
import { OWN_DETAILS, OWN_PREFIX, SIDE_NAMES, STATION_NAMES, SWISS_DXCC } from './vocabulary';

/** The name may end in a type, as in `MY_AMP:S`. */
type Field = [name: string, value: string | number | null | undefined | false];

const MULTILINE = /^(NOTES|ADDRESS|QSLMSG|RIG)$|:M$/;

const tagNamed = memoize((typedName) => {
  const [name = '', type] = typedName.replace(/[^\w: -]/g, '_').split(':');
  return { name, start: `<${name}:`, end: type ? `:${type}>` : '>', isMultiline: MULTILINE.test(typedName) };
});

/** Leaves out empty fields and, of two with one name, the second. All is ASCII, so bytes and characters count alike. */
function tagged(fields: Field[]): string[] {
  const written = new Map<string, string>();
  for (const [typedName, given] of fields) {
    if (!given && given !== 0) continue;
    const { name, start, end, isMultiline } = tagNamed(typedName);
    const value = isMultiline ? String(given).split(/\r?\n/).map(asciiLine).join('\r\n') : asciiLine(String(given));
    if (value && !written.has(name)) written.set(name, start + value.length + end + value);
  }
  return [...written.values()];
}

function modeFields({ mode, foreign }: Qso): Field[] {
  // DATA is no ADIF mode: it stands for a digital mode that the source did not name.
  if (mode === null || mode === 'DATA') return [[`${OWN_PREFIX}MODE`, mode]];
  const submode = foreignValue(foreign, 'adif', 'SUBMODE') ?? '';
  const named = submode.endsWith(mode) ? mode : parseMode(submode);
  const stillFits = named ? named === mode : modeClass(mode) === 'digital';
  const isMfsk = MFSK_MODES.includes(mode);
  return [
    ['MODE', isMfsk ? 'MFSK' : mode],
    ['SUBMODE', isMfsk ? mode : stillFits && submode],
  ];
}

/** What its own field may not hold goes in the free-text field of that side. */
function exchangeFields(side: 'sent' | 'received', exchange: Exchange, call: string): Field[] {
  const { prefix, ...names } = SIDE_NAMES[side];
  const { report, serial = '', locator = '', canton, dok, other } = exchange;
  const [isNumber, isState] = [/^\d+$/.test(serial), isCanton(canton) && isInSwitzerland(call)];
  return [
    [names.report, asciiWord(report)],
    [names.serial, isNumber && serial],
    [names.words, [!isNumber && serial, !isState && canton, other].filter(Boolean).join(' ')],
    [`${prefix}GRIDSQUARE`, (isLocator(locator) || /^[A-R]{2}$/.test(locator)) && locator.slice(0, 8)],
    [`${prefix}GRIDSQUARE_EXT`, isLocator(locator) && locator.slice(8)],
    [`${prefix}DXCC`, isState && SWISS_DXCC],
    [`${prefix}STATE`, isState && canton],
    [`${prefix}DARC_DOK`, dok],
  ];
}

/** What every record repeats, unless the records came with values of their own. */
function sharedFields(log: Log): Field[] {
  const heightM = Number.parseFloat(log.station.heightM?.replace(/['’]/, '') ?? '');
  const station = { ...log.station, watts: parseWatts(log.station.watts), heightM: !Number.isNaN(heightM) && heightM };
  const fields: Field[] = [
    ['CONTEST_ID', log.contestName],
    ['SWL', isListenerLog(log) && 'Y'],
    ...stationKeysOf(STATION_NAMES).map(([field, name]): Field => [name, station[field]]),
  ];
  return fields.filter(([name, value]) => value && !log.qsos.some((qso) => foreignValue(qso.foreign, 'adif', name)));
}

const SITE_NAMES = [STATION_NAMES.summit, STATION_NAMES.heightM];

function recordOf(qso: Qso, shared: Field[], { whole: { station }, claim }: WriteOptions): string {
  const { time, frequencyKhz } = qso;
  const myCall = qso.myCall ?? station.call;
  const foreign = foreignFields(qso.foreign, 'adif').filter(({ name }) => name !== 'SUBMODE');
  const fields: Field[] = [
    ['CALL', asciiWord(qso.call)],
    ['QSO_DATE', time !== null && compactDate(time)],
    ['TIME_ON', time !== null && isoOf(time).slice(11, 19).replaceAll(':', '')],
    ['BAND', qso.band],
    ['FREQ', frequencyKhz && bandAt(frequencyKhz) === qso.band && Number((frequencyKhz / 1000).toFixed(6))],
    ['BAND_RX', qso.theirBand],
    ...modeFields(qso),
    ...exchangeFields('received', qso.received, qso.call),
    ['STATION_CALLSIGN', asciiWord(myCall)],
    ...exchangeFields('sent', sentExchange(station, qso), myCall),
    ['PROP_MODE', qso.propagation],
    ['SOTA_REF', qso.theirSummit],
    ['COMMENT', qso.note],
    ...shared.filter(([name]) => qso.mySite || isAtStationSite(station, qso) || !SITE_NAMES.includes(name)),
    ...OWN_DETAILS.map(({ name, get }): Field => [OWN_PREFIX + name, get(qso, station)]),
    [`${OWN_PREFIX}POINTS`, claim ? claim.of(qso)?.points : qso.claimedPoints],
    ...foreign.map(({ name, value }): Field => [name, value]),
  ];
  return [...tagged(fields), '<EOR>'].join(' ');
}

const RECORDS_PER_PIECE = 200;

export function* writeAdif(log: Log, options: WriteOptions): Iterable<string> {
  const numbered = (name: string, texts: string[]) =>
    texts.map((text, at): Field => [`${OWN_PREFIX}${name}_${at + 1}`, text]);
  const header = tagged([
    ['ADIF_VER', '3.1.6'],
    ['PROGRAMID', PROGRAM.name],
    ['PROGRAMVERSION', PROGRAM.version],
    ...foreignFields(log.foreign, 'adif').map(({ name, value }): Field => [name, value]),
    [`${OWN_PREFIX}SCORE`, options.claim?.score ?? log.claimedScore],
    ...numbered('REMARK', remarksOf(log)),
    ...numbered('EXTRA', options.extras),
  ]);
  const shared = sharedFields(log);
  const sharedBy = ({ mySite }: Qso) =>
    mySite ? sharedFields({ ...log, station: { ...log.station, ...mySite } }) : shared;
  yield crLfLines([`${PROGRAM.name} log`, ...header, '<EOH>']);
  for (let at = 0; at < log.qsos.length; at += RECORDS_PER_PIECE)
    yield crLfLines(log.qsos.slice(at, at + RECORDS_PER_PIECE).map((qso) => recordOf(qso, sharedBy(qso), options)));
}
