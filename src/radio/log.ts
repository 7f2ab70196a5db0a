import { mostCommon } from '../lib/lists';
import type { Exchange, ForeignField, Qso } from './qso';
import type { Day } from './time';

export const STATION_FIELDS = [
  'call',
  'locator',
  'canton',
  'dok',
  'watts',
  'section',
  'site',
  'heightM',
  'summit',
  'operators',
  'name',
  'street',
  'postCode',
  'town',
  'country',
  'phone',
  'email',
  'transmitter',
  'receiver',
  'antenna',
  'antennaHeightM',
] as const;

export type StationField = (typeof STATION_FIELDS)[number];

/** Who operated, from where and with what. */
export type Station = { call: string } & { [Field in StationField]?: string };

/** Cabrillo's way of naming a category. */
export interface CategoryTags {
  operator?: string;
  band?: string;
  power?: string;
  mode?: string;
  transmitter?: string;
  assisted?: string;
  overlay?: string;
}

/** A log as a file holds it, before any rules are applied. */
export interface Log {
  station: Station;
  qsos: Qso[];
  contestName?: string;
  categoryName?: string;
  categoryTags?: CategoryTags;
  day?: Day;
  /** A date that no QSO has, but the file suggests: the header's, or the other reading of 01/05/2027. */
  statedDay?: Day;
  claimedScore?: number;
  remarks?: string[];
  /** Lines that could not be read. They travel on as remarks, so that an export loses nothing. */
  unreadLines?: string[];
  foreign?: ForeignField[];
}

/** The parts of my exchange that stay the same all night. */
export const SITE_FIELDS = ['locator', 'canton', 'dok'] as const;

export const myLocator = (station: Station, qso: Qso): string | undefined => qso.sent.locator || station.locator;

/** False for a QSO made before the operator moved. */
export const isAtStationSite = (station: Station, qso: Qso): boolean => myLocator(station, qso) === station.locator;

export function sentExchange(station: Station, qso: Qso): Exchange {
  const sent = { ...qso.sent };
  for (const field of SITE_FIELDS) if (!sent[field] && station[field]) sent[field] = station[field];
  return sent;
}

/** For formats that repeat my call and site in every record: moves what most records say to the station. */
export function gatherStation(station: Station, qsos: Qso[]): void {
  station.call ||= mostCommon(qsos.map((qso) => qso.myCall)) ?? '';
  for (const qso of qsos) if (qso.myCall === station.call) delete qso.myCall;
  for (const field of SITE_FIELDS) {
    const usual = mostCommon(qsos.map((qso) => qso.sent[field])) ?? station[field];
    if (!usual) continue;
    station[field] = usual;
    for (const qso of qsos) if (qso.sent[field] === usual) delete qso.sent[field];
  }
}

/** A part of a log, with the call and site that were in use for that part. */
export function excerpt<Whole extends Log>(log: Whole, chosen: Qso[]): Whole {
  const qsos = chosen.map((qso) => ({
    ...qso,
    myCall: qso.myCall ?? log.station.call,
    sent: sentExchange(log.station, qso),
  }));
  const station = { ...log.station, call: '' };
  gatherStation(station, qsos);
  return { ...log, station, qsos };
}

/** Reads `50`, `100 W`, `2,5W`, `1'000`, `1 kW` and `500 mW`. */
export function parseWatts(text: string | undefined): number | null {
  const plain = text?.slice(0, 80).replace(/([1-9]\d*)['’ ,.](?=000\b(?!\s*k))/i, '$1') ?? '';
  const [, figure, prefix] = /^(?:\D{0,4}?[^A-Z\d])??(\d+(?:[.,]\d+)?)\s*(?:([km]?)w|$)/i.exec(plain.trim()) ?? [];
  const watts = Number(figure?.replace(',', '.')) * (prefix ? (prefix.toLowerCase() === 'k' ? 1000 : 0.001) : 1);
  return watts > 0 ? watts : null;
}
