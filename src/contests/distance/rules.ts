import { distinct } from '../../lib/lists';
import { BANDS, type Band, bandLabel, isHf, parseBand } from '../../radio/band';
import { baseCall } from '../../radio/call-sign';
import { distanceKm } from '../../radio/locator';
import { myLocator } from '../../radio/log';
import { DAY, type Day, midnightOf } from '../../radio/time';
import { error, isError, warning } from '../../texts/finding';
import { allOf, applicable, hasCall, hasLocator, hasNoLeftover, lacksMyCall, lacksMyLocator } from '../checks';
import { bandInFileName, callInFileName, splitIntoFiles } from '../files';
import type { ContestEntry, Rules } from '../rules';
import type { Session } from '../session';

export const ID = 'distance';
export const NAME = 'VHF km';
export const DEFAULT_BAND: Band = '2m';

/** Such contests rank each band apart, so the band is the category. */
export const VHF_BANDS = distinct([DEFAULT_BAND, ...BANDS.filter((band) => !isHf(band))]);

export function twoDays(series: string, day: Day): Session {
  const startsAt = midnightOf(day);
  return { series, day, startsAt, endsAt: startsAt + 2 * DAY, deadline: null, slots: [] };
}

/** Any VHF contest: one point per km, each station once per band, at any time and in any mode. */
export function distanceRules(entry: ContestEntry): Rules {
  const { station } = entry;
  const ownBand = parseBand(entry.category) ?? DEFAULT_BAND;
  return {
    entry,
    session: twoDays(ID, entry.day),
    power: null,
    bands: distinct([ownBand, ...VHF_BANDS]),
    modes: ['SSB', 'FM', 'CW', 'AM', 'RTTY', 'FT8'],
    stationFields: ['locator'],
    exchange: ['locator', 'serial'],
    sentSerials: 'optional',
    asks: [],
    minMultiplier: null,
    goals: [],
    joinsBands: false,
    check: allOf(hasCall, hasLocator(error), hasNoLeftover),
    dupeKey: ({ call, band }) => `${baseCall(call)} ${band}`,
    points(qso) {
      const km = distanceKm(myLocator(station, qso), qso.received.locator);
      return km === null ? { points: 0 } : { points: km, perKm: 1 };
    },
    awards: () => [],
    review(scoredQsos) {
      const hfBand = scoredQsos.find(({ qso: { band } }) => band && isHf(band))?.qso.band ?? undefined;
      const findings = applicable([
        lacksMyCall(station),
        lacksMyLocator(station, scoredQsos) && error('my-locator-missing'),
        hfBand && warning('band-unlikely', { band: bandLabel(hfBand) }),
      ]);
      return { findings, isValid: !findings.some(isError), penalty: 0 };
    },
    sending: {
      formats: ['edi'],
      to: { by: 'mail', address: '' },
      subject: `${station.call} ${entry.day}`,
      takesPaper: false,
      prescribesNames: false,
      servesAnyContest: true,
      files: (all) =>
        splitIntoFiles(all, (qso) => qso.band, ownBand).map(([band, qsos]) => ({
          name: `${callInFileName(station)} ${bandInFileName(band)}.EDI`,
          qsos,
          contestName: NAME,
          categoryName: entry.isCheckLog ? 'CHECKLOG' : 'SINGLE',
        })),
    },
  };
}
