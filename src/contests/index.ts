import type { Station } from '../radio/log';
import type { Day } from '../radio/time';
import type { Contest, Edition, LoadedContest, Series } from './contest';
import { distance } from './distance';
import type { ContestEntry, Rules } from './rules';
import { sac } from './sac';
import { schwaben } from './schwaben';
import type { Session } from './session';
import { swac } from './swac';

/** The one list of contests. A file is offered to each in this order. */
export const CONTESTS: Contest[] = [swac, sac, schwaben, distance];

export const ALL_SERIES: Series[] = CONTESTS.flatMap(({ series }) => series);

export const ALL_EDITIONS: Edition[] = CONTESTS.flatMap(({ editions }) => editions);

function known<Item>(item: Item | undefined, id: string): Item {
  if (!item) throw new Error(`Unknown contest: ${id}`);
  return item;
}

export const editionById = (id: string): Edition | undefined => ALL_EDITIONS.find((edition) => edition.id === id);

export function seriesById(id: string): Series {
  const series = ALL_SERIES.find((series) => series.id === id);
  return known(series, id);
}

export function contestAmong<Listed extends Contest>(contests: readonly Listed[], seriesId: string): Listed {
  const contest = contests.find(({ series }) => series.some(({ id }) => id === seriesId));
  return known(contest, seriesId);
}

export const contestOf = (seriesId: string): Contest => contestAmong(CONTESTS, seriesId);

export function defaultEdition(seriesId: string, day: Day): Edition {
  const id = contestOf(seriesId).defaultEditionId(seriesId, day);
  return known(editionById(id), id);
}

export async function loadRules(entry: ContestEntry): Promise<Rules> {
  known(editionById(entry.rules), entry.rules);
  const rulesFor = await contestOf(entry.series).loadRules();
  return rulesFor(entry);
}

async function loadContest(contest: Contest): Promise<LoadedContest> {
  const [rulesFor, checking] = await Promise.all([contest.loadRules(), contest.loadChecking()]);
  return { ...contest, ...checking, rulesFor };
}

/** Every contest with all its parts, for code that reads other people's logs. */
export const loadContests = (): Promise<LoadedContest[]> => Promise.all(CONTESTS.map(loadContest));

export const sessionOf = (seriesId: string, day: Day): Session => defaultEdition(seriesId, day).session(seriesId, day);

/** An entry under that day's edition, in the station's default category. */
export function newEntry(series: string, day: Day, station: Station): ContestEntry {
  const edition = defaultEdition(series, day);
  return {
    rules: edition.id,
    series,
    day,
    category: known(edition.categories(series, station)[0], series).id,
    station,
  };
}
