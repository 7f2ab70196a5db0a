import { BANDS, type Band, bandLabel, isHf, parseBand } from '../../radio/band';
import { baseCall } from '../../radio/call-sign';
import { error } from '../../radio/finding';
import { distinct } from '../../radio/lists';
import { distanceKm } from '../../radio/locator';
import { myLocator } from '../../radio/log';
import { DAY, type Day, midnightOf } from '../../radio/time';
import { phrase } from '../../texts/catalogue';
import { allOf, applicable, hasCall, hasLocator, hasNoLeftover, lacksMyCall, lacksMyLocator } from '../checks';
import { defineContest } from '../define-contest';
import { bandInFileName, callInFileName, dealOut } from '../files';
import type { Entry, Rules, Session } from '../rule-set';

const ID = 'distance';
const NAME = 'VHF km';
export const USUAL_BAND: Band = '2m';

/** Such contests rank each band apart, so the band is the category. */
const VHF_BANDS = distinct([USUAL_BAND, ...BANDS.filter((band) => !isHf(band))]);

function twoDays(series: string, day: Day): Session {
  const startsAt = midnightOf(day);
  return { series, day, startsAt, endsAt: startsAt + 2 * DAY, deadline: null, slots: [] };
}

/** Any VHF contest: one point per km, each station once per band, at any time and in any mode. */
function distanceRules(entry: Entry): Rules {
  const { station } = entry;
  const ownBand = parseBand(entry.category) ?? USUAL_BAND;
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
    leastMultiplier: null,
    goals: [],
    joinsBands: false,
    check: allOf(hasCall, hasLocator(error), hasNoLeftover),
    dupeKey: ({ call, band }) => `${baseCall(call)} ${band}`,
    points(qso) {
      const km = distanceKm(myLocator(station, qso), qso.received.locator);
      return km === null ? { points: 0 } : { points: km, perKm: 1 };
    },
    awards: () => [],
    review(verdicts) {
      const findings = applicable([
        lacksMyCall(station),
        lacksMyLocator(station, verdicts) && error('my-locator-missing'),
      ]);
      return { findings, isValid: findings.length === 0, penalty: 0 };
    },
    sending: {
      formats: ['edi'],
      to: { by: 'mail', address: '' },
      subject: `${station.call} ${entry.day}`,
      takesPaper: false,
      prescribesNames: false,
      servesAnyContest: true,
      files: (all) =>
        dealOut(all, (qso) => qso.band, ownBand).map(([band, qsos]) => ({
          name: `${callInFileName(station)} ${bandInFileName(band)}.EDI`,
          qsos,
          contestName: NAME,
          categoryName: entry.isCheckLog ? 'CHECKLOG' : 'SINGLE',
        })),
    },
  };
}

export const distance = defineContest({
  id: ID,
  name: NAME,
  series: [{ id: ID, name: NAME, hasFreeDate: true, isFollowedByDefault: () => false, days: () => [] }],
  editions: [
    {
      id: ID,
      name: NAME,
      sourceUrl: null,
      needsCountries: false,
      session: twoDays,
      categories: () =>
        VHF_BANDS.map(bandLabel).map((name) => ({
          id: name,
          label: phrase('category.named', { name }),
          powerClasses: [],
        })),
      apply: distanceRules,
    },
  ],
  editionIdOn: () => ID,
});
