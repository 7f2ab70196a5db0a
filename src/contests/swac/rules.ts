import { baseCall } from '../../radio/call-sign';
import { distanceKm } from '../../radio/locator';
import { myLocator } from '../../radio/log';
import { modeClass } from '../../radio/mode';
import type { Qso } from '../../radio/qso';
import { addDays, type Day, swissTime } from '../../radio/time';
import { bandInFileName, callInFileName, splitIntoFiles } from '../files';
import type { ContestEntry, Rules, Sending } from '../rules';
import type { Session } from '../session';
import { awardsAmong, goalsOf } from './bonuses';
import { categoryOfSeries, MICROWAVES, type SwacCategory } from './categories';
import type { SwacEdition } from './editions';
import { entersAsSwiss, getsBonuses, powerClass, validLog } from './valid-log';
import { validQso } from './valid-qso';

export const night = ({ deadlineDays }: SwacEdition, series: string, day: Day): Session => ({
  series,
  day,
  startsAt: swissTime(day, 19),
  endsAt: swissTime(day, 23),
  // Interpretation: the last day counts to its end, Swiss time.
  deadline: swissTime(addDays(day, deadlineDays), 24),
  slots: [],
});

export function swacRules(edition: SwacEdition, entry: ContestEntry): Rules {
  const category = categoryOfSeries(entry.series);
  const session = night(edition, entry.series, entry.day);
  const goals = goalsOf(category, getsBonuses(edition, entry));
  const digitalModes = edition.digitalModes === 'any' ? ['RTTY', 'PSK', 'FT8', 'FT4'] : edition.digitalModes;
  return {
    entry,
    session,
    power: powerClass(edition, category, entry),
    bands: category.bands,
    modes: ['SSB', 'FM', 'CW', 'AM', ...digitalModes],
    stationFields: entersAsSwiss(entry) ? ['locator', 'canton'] : ['locator'],
    exchange: ['locator', 'canton', 'serial'],
    sentSerials: 'optional',
    asks: [],
    minMultiplier: category.cantonsMultiply ? 1 : null,
    goals,
    joinsBands: category.bands.length > 1,
    check: validQso(edition, category, entry, session),
    // Interpretation: HB9XYZ, HB9XYZ/P and DL/HB9XYZ are one station, and a cross-mode QSO belongs to the mode we sent.
    dupeKey: ({ call, band, mode }) => `${baseCall(call)} ${band} ${modeClass(mode)}`,
    points(qso) {
      const perKm = (qso.band && MICROWAVES.get(qso.band)?.factor) || 1;
      const km = distanceKm(myLocator(entry.station, qso), qso.received.locator);
      return km === null ? { points: 0 } : { points: km * perKm, perKm };
    },
    awards: awardsAmong(goals),
    review: validLog(edition, category, entry),
    sending: sending(edition, category, entry),
  };
}

function sending(edition: SwacEdition, category: SwacCategory, entry: ContestEntry): Sending {
  const name = `${entry.category} ${callInFileName(entry.station)}`;
  const words = [entry.category, powerClass(edition, category, entry), entry.isCheckLog && 'CHECKLOG'];
  const header = { contestName: 'SwAC', categoryName: words.filter(Boolean).join(' ') };
  // A QSO on another band needs a block of its own, and most programs read only a file's first.
  const ownBandFirst = (qsos: Qso[]) =>
    qsos.toSorted((a, b) => Number(b.band === category.bands[0]) - Number(a.band === category.bands[0]));
  return {
    formats: ['edi'],
    to: edition.sendTo,
    subject: `SwAC ${entry.day} ${name}`,
    takesPaper: false,
    prescribesNames: true,
    files: (all) =>
      category.bands.length === 1
        ? [{ ...header, name: `${name}.EDI`, qsos: ownBandFirst(all) }]
        : splitIntoFiles(all, (qso) => qso.band, category.bands[0]).map(([band, qsos]) => ({
            ...header,
            name: `${name} ${bandInFileName(band)}.EDI`,
            qsos,
          })),
  };
}
