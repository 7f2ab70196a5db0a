import { distinct } from '../lib/lists';
import type { Station } from '../radio/log';
import type { Day } from '../radio/time';
import type { Contest, Edition, LoadedContest, RulesCopy, Series } from './contest';
import type { ContestEntry, Rules } from './rules';
import { sac } from './sac';
import { schwaben } from './schwaben';
import type { Session } from './session';
import { sota } from './sota';
import { swac } from './swac';

/** The contests that are written as code. Those scored by km are files in `km/`, and are listed once they are loaded. */
export const CONTESTS_IN_CODE: readonly Contest[] = [swac, sac, schwaben, sota];

/** The one list of contests. A file is offered to each in this order. */
export const CONTESTS: Contest[] = [];

export const ALL_SERIES: Series[] = [];

export const ALL_EDITIONS: Edition[] = [];

/** The listed contests, then those that only a log still needs: a removed file, or an earlier version of one. */
let knownContests: Contest[] = [];
let builtIn: Contest[] = [];
let imported: Contest[] = [];

function updateLists(): void {
  const replace = <Item>(list: Item[], items: Item[]) => list.splice(0, list.length, ...items);
  const isReplaced = ({ id }: Contest) => imported.some((other) => other.id === id);
  replace(CONTESTS, [...CONTESTS_IN_CODE, ...imported, ...builtIn.filter((contest) => !isReplaced(contest))]);
  replace(
    ALL_SERIES,
    CONTESTS.flatMap(({ series }) => series),
  );
  replace(
    ALL_EDITIONS,
    CONTESTS.flatMap(({ editions }) => editions),
  );
  knownContests = distinct([...CONTESTS, ...knownContests]);
}

updateLists();

export async function loadKmContests(): Promise<void> {
  builtIn = (await import('./km')).BUILT_IN;
  updateLists();
}

async function contestsFrom(copies: readonly RulesCopy[]): Promise<Contest[]> {
  const { contestFromCopy } = await import('./km');
  return (await Promise.all(copies.map(contestFromCopy))).flatMap((contest) => contest ?? []);
}

export async function setImportedContests(copies: readonly RulesCopy[]): Promise<void> {
  imported = await contestsFrom(copies);
  updateLists();
}

/** Loads what is needed to look up the series and the edition of these entries. */
export async function loadContestsOf(entries: readonly Pick<ContestEntry, 'rules' | 'rulesFile'>[]): Promise<void> {
  const unknown = new Map(entries.flatMap(({ rules, rulesFile }) => (editionById(rules) ? [] : [[rules, rulesFile]])));
  if (unknown.size === 0) return;
  await loadKmContests();
  const copies = [...unknown].flatMap(([editionId, text]) => (text ? { editionId, text } : []));
  const contests = await contestsFrom(copies);
  knownContests.push(...contests);
}

function known<Item>(item: Item | undefined, id: string): Item {
  if (!item) throw new Error(`Unknown contest: ${id}`);
  return item;
}

const contestWithEdition = (editionId: string): Contest | undefined =>
  knownContests.find(({ editions }) => editions.some(({ id }) => id === editionId));

export const editionById = (id: string): Edition | undefined =>
  contestWithEdition(id)?.editions.find((edition) => edition.id === id);

/** The edition of an imported file is `id@checksum`, so an updated file has another. Unset if the file was removed. */
export const presentEditionId = (id: string): string | undefined =>
  ALL_EDITIONS.find((edition) => edition.id.split('@')[0] === id.split('@')[0])?.id;

export const hasSeries = (editionId: string, seriesId: string): boolean =>
  contestWithEdition(editionId)?.series.some(({ id }) => id === seriesId) ?? false;

export function seriesById(id: string): Series {
  const series = contestOf(id).series.find((series) => series.id === id);
  return known(series, id);
}

export function contestAmong<Listed extends Contest>(contests: readonly Listed[], seriesId: string): Listed {
  const contest = contests.find(({ series }) => series.some(({ id }) => id === seriesId));
  return known(contest, seriesId);
}

export const contestOf = (seriesId: string): Contest => contestAmong(knownContests, seriesId);

export function defaultEdition(seriesId: string, day: Day): Edition {
  const id = contestOf(seriesId).defaultEditionId(seriesId, day);
  return known(editionById(id), id);
}

export async function loadRules(entry: ContestEntry): Promise<Rules> {
  await loadContestsOf([entry]);
  const rulesFor = await known(contestWithEdition(entry.rules), entry.rules).loadRules();
  return rulesFor(entry);
}

async function loadContest(contest: Contest): Promise<LoadedContest> {
  const [rulesFor, checking] = await Promise.all([contest.loadRules(), contest.loadChecking()]);
  return { ...contest, ...checking, rulesFor };
}

/** Every contest with all its parts, for code that reads other people's logs. */
export async function loadContests(): Promise<LoadedContest[]> {
  await loadKmContests();
  return Promise.all(CONTESTS.map(loadContest));
}

export const sessionOf = (seriesId: string, day: Day): Session => defaultEdition(seriesId, day).session(seriesId, day);

/** An entry under that day's edition, in the station's default category. */
export function newEntry(series: string, day: Day, station: Station): ContestEntry {
  const edition = defaultEdition(series, day);
  return {
    rules: edition.id,
    ...(edition.rulesFile && { rulesFile: edition.rulesFile }),
    series,
    day,
    category: known(edition.categories(series, station)[0], series).id,
    station,
  };
}
