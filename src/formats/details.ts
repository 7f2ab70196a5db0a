import { distinct } from '../lib/lists';
import { parseBand } from '../radio/band';
import {
  type CategoryTags,
  type Log,
  myLocator,
  parseWatts,
  type Station,
  type StationField,
  sentExchange,
} from '../radio/log';
import { parseMode } from '../radio/mode';
import { type Exchange, paddedSerial, type Qso } from '../radio/qso';
import { dayOf, isoOf, parseDate } from '../radio/time';
import { wordsOf } from './plain-text';
import { setBand, setMode, setTime } from './qso-values';

/**
 * One thing that a QSO or a log says, as text. Comparing details before writing and after reading back shows what a
 * format cannot hold. They go by their ADIF names where they have one.
 */
export interface Detail<Owner> {
  name: string;
  get(owner: Owner, station: Station): string | undefined;
  /** Only for details that can change a score. */
  set?(owner: Owner, text: string): void;
}

function put<Owner, Key extends keyof Owner>(owner: Owner, key: Key, value: Owner[Key] | null | undefined): void {
  if (value) owner[key] = value;
  else delete owner[key];
}

/** Most formats do not say which word is a canton and which a DOK: the rules sort that out. */
const looseWords = ({ dok, canton, other }: Exchange): string =>
  distinct(wordsOf([dok, canton, other].join(' ')))
    .sort()
    .join(' ');

const exchangeDetails = (side: 'sent' | 'received', report: string, serial: string): Detail<Qso>[] => [
  { name: report, get: (qso) => qso[side].report, set: (qso, text) => put(qso[side], 'report', text) },
  {
    name: serial,
    get: (qso) => paddedSerial(qso[side].serial ?? ''),
    set: (qso, text) => put(qso[side], 'serial', text),
  },
  {
    name: `${serial}_STRING`,
    get: (qso, station) => looseWords(side === 'sent' ? sentExchange(station, qso) : qso.received),
    set(qso, text) {
      delete qso[side].canton;
      delete qso[side].dok;
      put(qso[side], 'other', text);
    },
  },
];

const textDetail = (name: string, key: 'propagation' | 'counterStation'): Detail<Qso> => ({
  name,
  get: (qso) => qso[key],
  set: (qso, text) => put(qso, key, text),
});

export const QSO_DETAILS: Detail<Qso>[] = [
  { name: 'CALL', get: (qso) => qso.call, set: (qso, call) => Object.assign(qso, { call }) },
  {
    name: 'TIME_ON',
    get: ({ time, unreadable }) => (time === null ? unreadable?.time : isoOf(time).slice(0, 16).replace('T', ' ')),
    set: (qso, text) => setTime(qso, wordsOf(text)[0] ?? '', wordsOf(text).slice(1).join(' ')),
  },
  { name: 'BAND', get: (qso) => qso.band ?? qso.unreadable?.band, set: (qso, text) => setBand(qso, text) },
  { name: 'MODE', get: (qso) => qso.mode ?? qso.unreadable?.mode, set: setMode },
  ...exchangeDetails('sent', 'RST_SENT', 'STX'),
  ...exchangeDetails('received', 'RST_RCVD', 'SRX'),
  { name: 'GRIDSQUARE', get: (qso) => qso.received.locator, set: (qso, text) => put(qso.received, 'locator', text) },
  {
    name: 'MY_GRIDSQUARE',
    get: (qso, station) => myLocator(station, qso),
    set: (qso, text) => put(qso.sent, 'locator', text),
  },
  { name: 'MY_CALL', get: (qso, station) => qso.myCall ?? station.call, set: (qso, text) => put(qso, 'myCall', text) },
  {
    name: 'FREQ',
    get: ({ frequencyKhz }) => (frequencyKhz ? (Math.round(frequencyKhz) / 1000).toFixed(3) : undefined),
  },
  { name: 'MODE_RX', get: (qso) => qso.theirMode, set: (qso, text) => put(qso, 'theirMode', parseMode(text)) },
  { name: 'BAND_RX', get: (qso) => qso.theirBand, set: (qso, text) => put(qso, 'theirBand', parseBand(text)) },
  textDetail('PROP_MODE', 'propagation'),
  textDetail('WORKED', 'counterStation'),
  {
    name: 'TRANSMITTER',
    get: (qso) => String(qso.transmitter || ''),
    set: (qso, text) => put(qso, 'transmitter', Number(text)),
  },
  { name: 'CLUB', get: (qso) => (qso.isClub ? 'Y' : ''), set: (qso, text) => put(qso, 'isClub', text === 'Y') },
  {
    name: 'VOID',
    get: (qso) => (qso.isVoid || !qso.call ? 'Y' : ''),
    set: (qso, text) => put(qso, 'isVoid', text === 'Y'),
  },
  { name: 'SOTA_REF', get: (qso) => qso.theirSummit },
  { name: 'COMMENT', get: (qso) => qso.note },
];

const stationDetail = (name: string, field: StationField): Detail<Log> => ({
  name,
  get: ({ station }) => station[field],
});

const scoringStationDetail = (name: string, field: StationField): Detail<Log> => ({
  ...stationDetail(name, field),
  set: ({ station }, text) => Object.assign(station, { [field]: text }),
});

export const CATEGORY_TAGS: readonly (keyof CategoryTags)[] = [
  'operator',
  'band',
  'power',
  'mode',
  'transmitter',
  'assisted',
  'overlay',
];

const tagDetail = (tag: keyof CategoryTags): Detail<Log> => ({
  name: `CATEGORY_${tag.toUpperCase()}`,
  get: (log) => log.categoryTags?.[tag],
  set: (log, text) => put(log, 'categoryTags', { ...log.categoryTags, [tag]: text }),
});

export function firstDayOf({ day, qsos }: Log): string | undefined {
  if (day) return day;
  const first = qsos.reduce((earliest, { time }) => Math.min(earliest, time ?? Infinity), Infinity);
  return first === Infinity ? undefined : dayOf(first);
}

function setDay(log: Log, text: string): void {
  const midnight = parseDate(text);
  if (midnight !== null) log.day = dayOf(midnight);
}

export const LOG_DETAILS: Detail<Log>[] = [
  { name: 'CONTEST_ID', get: (log) => log.contestName, set: (log, text) => put(log, 'contestName', text) },
  { name: 'CATEGORY', get: (log) => log.categoryName, set: (log, text) => put(log, 'categoryName', text) },
  ...CATEGORY_TAGS.map(tagDetail),
  { name: 'DATE', get: firstDayOf, set: setDay },
  scoringStationDetail('MY_CALL', 'call'),
  scoringStationDetail('MY_GRIDSQUARE', 'locator'),
  scoringStationDetail('MY_STATE', 'canton'),
  scoringStationDetail('MY_DARC_DOK', 'dok'),
  { ...scoringStationDetail('TX_PWR', 'watts'), get: ({ station }) => parseWatts(station.watts)?.toString() },
  scoringStationDetail('MY_CLUB', 'section'),
  stationDetail('MY_QTH', 'site'),
  stationDetail('MY_ALTITUDE', 'heightM'),
  stationDetail('MY_SOTA_REF', 'summit'),
  stationDetail('OPERATOR', 'operators'),
  stationDetail('MY_NAME', 'name'),
  stationDetail('MY_STREET', 'street'),
  stationDetail('MY_POSTAL_CODE', 'postCode'),
  stationDetail('MY_CITY', 'town'),
  stationDetail('ADDRESS_COUNTRY', 'country'),
  stationDetail('MY_PHONE', 'phone'),
  stationDetail('MY_EMAIL', 'email'),
  stationDetail('MY_RIG', 'transmitter'),
  stationDetail('MY_RX', 'receiver'),
  stationDetail('MY_ANTENNA', 'antenna'),
  stationDetail('MY_ANTENNA_HEIGHT', 'antennaHeightM'),
];
