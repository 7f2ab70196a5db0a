import { loadCountries } from '../radio/country';
import type { Station } from '../radio/log';
import type { Day } from '../radio/time';
import { distance } from './distance';
import type { Contest, Entry, RuleSet, Rules, Series, Session } from './rule-set';
import { sac } from './sac';
import { schwaben } from './schwaben';
import { swac } from './swac';

/** A file is offered to each in this order. */
export const CONTESTS: Contest[] = [swac, sac, schwaben, distance];

export const ALL_SERIES: Series[] = CONTESTS.flatMap(({ series }) => series);

const RULE_SETS = CONTESTS.flatMap(({ editions }) => editions);

function known<Item>(item: Item | undefined, id: string): Item {
  if (!item) throw new Error(`Unknown contest: ${id}`);
  return item;
}

export const ruleSetById = (id: string): RuleSet | undefined => RULE_SETS.find((ruleSet) => ruleSet.id === id);

export function seriesById(id: string): Series {
  const series = ALL_SERIES.find((series) => series.id === id);
  return known(series, id);
}

export function contestOf(seriesId: string): Contest {
  const contest = CONTESTS.find(({ series }) => series.some(({ id }) => id === seriesId));
  return known(contest, seriesId);
}

export async function loadDataFor(entry: Entry): Promise<void> {
  if (ruleSetById(entry.rules)?.needsCountries) await loadCountries();
}

/** Only after `loadDataFor` or `loadCountries`. */
export const rulesFor = (entry: Entry): Rules => known(ruleSetById(entry.rules), entry.rules).apply(entry);

export async function loadRules(entry: Entry): Promise<Rules> {
  await loadDataFor(entry);
  return rulesFor(entry);
}

export const sessionOf = (seriesId: string, day: Day): Session =>
  contestOf(seriesId).defaultEdition(seriesId, day).session(seriesId, day);

/** An entry under that day's edition, in the station's usual category. */
export async function newEntry(series: string, day: Day, station: Station): Promise<Entry> {
  const edition = contestOf(series).defaultEdition(series, day);
  if (edition.needsCountries) await loadCountries();
  return {
    rules: edition.id,
    series,
    day,
    category: known(edition.categories(series, station)[0], series).id,
    station,
  };
}
