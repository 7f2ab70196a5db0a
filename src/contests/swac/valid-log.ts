import { isHb3, isInSwitzerland, isSwissAbroad } from '../../radio/call-sign';
import { isCanton } from '../../radio/canton';
import { parseWatts } from '../../radio/log';
import { yearOf } from '../../radio/time';
import { error, type Finding, isError, note, warning } from '../../texts/finding';
import { applicable, exceedsPower, lacksMyCall, lacksMyLocator, mayBeOutdated } from '../checks';
import type { ContestEntry, PowerClass, Review, ScoredQso } from '../rules';
import { groupOf, HIGH_POWER_WATTS, MICROWAVES, type SwacCategory } from './categories';
import { editionOfYear, idOf, NEWEST_YEAR, SITE, type SwacEdition } from './editions';
import { isClosedToHb3, liesOutsideCanton } from './valid-qso';

export const entersAsSwiss = ({ category }: ContestEntry): boolean => !category.endsWith('EC');

export const getsBonuses = (edition: SwacEdition, { station }: ContestEntry): boolean =>
  edition.swissAbroadGetsBonuses || !isSwissAbroad(station.call);

/** Interpretation: an HB3 is LP; otherwise the stated class decides, then the stated power; with neither it is HP. */
export function powerClass(
  edition: SwacEdition,
  { lowPowerWatts }: SwacCategory,
  entry: ContestEntry,
): PowerClass | null {
  if (!lowPowerWatts) return null;
  if (edition.limitsPowerAndHb3 && isHb3(entry.station.call)) return 'LP';
  if (entry.power) return entry.power === 'HP' ? 'HP' : 'LP';
  return (parseWatts(entry.station.watts) ?? Infinity) <= lowPowerWatts ? 'LP' : 'HP';
}

function powerLimit(
  edition: SwacEdition,
  category: SwacCategory,
  entry: ContestEntry,
  scoredQsos: readonly ScoredQso[],
) {
  if (!edition.limitsPowerAndHb3) return undefined;
  const power = powerClass(edition, category, entry);
  if (power) return power === 'LP' ? category.lowPowerWatts : HIGH_POWER_WATTS;
  if (category.swissWatts) return entersAsSwiss(entry) ? category.swissWatts : undefined;
  // An entry states one power for all its bands, so it is held against the most generous of them.
  return scoredQsos.reduce((most, { qso: { band } }) => Math.max(most, (band && MICROWAVES.get(band)?.watts) || 0), 0);
}

function findingsOnEntrant(edition: SwacEdition, category: SwacCategory, entry: ContestEntry): Finding[] {
  const { station } = entry;
  const { call, canton, locator = '' } = station;
  const due = `${category.number}${groupOf(station)}`;
  const isUnlisted = entry.rules !== idOf(edition) || category.number > editionOfYear(yearOf(entry.day)).lastCategory;
  return applicable([
    lacksMyCall(station),
    call !== '' &&
      entry.category !== due &&
      warning('category-against-call', { stated: entry.category, category: due }),
    entersAsSwiss(entry) && !isCanton(canton) && warning('my-canton-missing'),
    entersAsSwiss(entry) &&
      isCanton(canton) &&
      liesOutsideCanton(locator, canton) &&
      warning('my-locator-outside-canton', { locator, canton }),
    isHb3(call) && isClosedToHb3(edition, category) && warning('hb3-on-closed-band'),
    entry.power === 'HP' && powerClass(edition, category, entry) === 'LP' && warning('hb3-is-low-power'),
    !getsBonuses(edition, entry) && note('no-bonus-abroad'),
    isUnlisted && note('category-not-listed', { category: category.number, year: edition.year }),
    mayBeOutdated(entry, NEWEST_YEAR, SITE),
  ]);
}

export function validLog(
  edition: SwacEdition,
  category: SwacCategory,
  entry: ContestEntry,
): (scoredQsos: readonly ScoredQso[]) => Review {
  const onEntrant = findingsOnEntrant(edition, category, entry);
  const needsSwissQso = edition.swissQsoNeededIn === 'every log' || !entersAsSwiss(entry);
  const isSwissQso = ({ status, qso }: ScoredQso) => status === 'ok' && isInSwitzerland(qso.call);
  return (scoredQsos) => {
    const findings = applicable([
      lacksMyLocator(entry.station, scoredQsos) && error('my-locator-missing'),
      needsSwissQso && !scoredQsos.some(isSwissQso) && error('no-swiss-qso'),
      exceedsPower(entry.station, powerLimit(edition, category, entry, scoredQsos)),
      ...onEntrant,
    ]);
    return { findings, isValid: !findings.some(isError), penalty: 0 };
  };
}
