import type { Band } from '../radio/band';
import type { Log, Station } from '../radio/log';
import type { Day } from '../radio/time';
import type { Phrase } from '../texts/catalogue';
import type { Finding } from '../texts/finding';
import type { ContestEntry, PowerClass, Rules } from './rules';
import type { Session } from './session';

/** A contest across the years. The first screen loads this much; the rest comes through the two `load` functions. */
export interface Contest {
  id: string;
  name: string;
  series: Series[];
  /** Oldest first. */
  editions: Edition[];
  defaultEditionId(series: string, day: Day): string;
  /** With any data that the rules need, such as the country table. */
  loadRules(): Promise<RulesFor>;
  loadChecking(): Promise<Checking>;
}

/** Never throws for an odd entry, such as an empty call or an unknown category: that is a finding of `review`. */
export type RulesFor = (entry: ContestEntry) => Rules;

/** What only the checker and the results need. */
export interface Checking {
  /**
   * What a file's headers, name, bands and dates say that it is entered as; null for another contest.
   * With `overrides`, the user has named this contest, and the best fit is returned whatever the file says.
   */
  recognise(log: Log, fileName: string, overrides?: EntryOverrides): Recognised | null;
  /** Set where the title is not enough to be recognised. */
  isInTitle?(log: Log): boolean;
  ranking: Ranking;
}

export interface LoadedContest extends Contest, Checking {
  rulesFor: RulesFor;
}

/** A run of sessions with a schedule of its own: SwAC on 144 MHz, the CW part of SAC. */
export interface Series {
  id: string;
  /** The same in every language: `SwAC 144 MHz`, `SAC CW`. */
  name: string;
  /** Whether a new user follows it in that year. */
  isFollowedByDefault(year: number): boolean;
  /** Set where only a user who follows or names it is offered its sessions. */
  isOnRequest?: boolean;
  /** Set where only so many sessions, the best, make the year. */
  bestOfYear?: number;
  /** Whether the operator may put a session on any day. */
  hasFreeDate: boolean;
  /** Set where it runs on every day. Home then offers today's log. */
  isAnyDay?: boolean;
  /** The scheduled days of a year, by that year's edition; none for a series without a schedule. */
  days(year: number): Day[];
}

export interface Category {
  id: string;
  label: Phrase;
  /** Empty where there is one class. */
  powerClasses: PowerClass[];
  /** Set where the category is a band, or a section on a band. */
  band?: Band;
  section?: { id: string; label: string; isCheckLog?: boolean };
}

/** One edition of a contest's rules. */
export interface Edition {
  id: string;
  name: string;
  /** Where the organiser publishes the rules. */
  sourceUrl: string | null;
  /** Set for an imported contest: the text of its file. */
  rulesFile?: string;
  /** Whether a new log sends serials where they are optional. */
  sendsSerialsByDefault?: boolean;
  session(series: string, day: Day): Session;
  /** The categories open to a station, the default first; without a station, all of them. */
  categories(series: string, station?: Station): Category[];
}

export const isImported = ({ editions }: Contest): boolean => editions.some(({ rulesFile }) => rulesFile);

/** The text of a contest file that has been checked, with the id of the edition that it is. */
export interface RulesCopy {
  editionId: string;
  text: string;
}

export interface EditionYears {
  /** As in its name and id. */
  year: number;
  /** The first year for which it is the default. */
  firstYear: number;
}

/** Sets the years last, so that an edition that copies another one never inherits them. */
export const defineEdition = <Values extends object>(
  year: number,
  values: Values,
  { firstYear = year } = {},
): Values & EditionYears => ({ ...values, year, firstYear });

/** The edition in force in that year. The oldest one also covers the years before it. */
export const editionInForce = <Dated extends EditionYears>(
  editions: readonly [Dated, ...Dated[]],
  year: number,
): Dated =>
  editions.toSorted((a, b) => b.firstYear - a.firstYear).find(({ firstYear }) => firstYear <= year) ?? editions[0];

/** What the user says that a log is entered as, whatever its file says. */
export interface EntryOverrides {
  rules?: string;
  series?: string;
  day?: Day;
  /** As a user would write it: `2`, `2HB`, `2HB LP`, `C`, `MULTI-ONE`. */
  category?: string;
  /** A file without any date is taken for the last session up to this day. */
  today?: Day;
  /** The own station, for a file that does not state it. */
  station?: Partial<Pick<Station, 'call' | 'locator' | 'canton' | 'dok'>>;
}

/** What a contest makes of a file. The edition and the station follow from it. */
export interface Recognised {
  entry: Omit<ContestEntry, 'rules' | 'station'>;
  /** What was assumed, and where the file contradicts itself. */
  findings: Finding[];
}

export interface Recognition extends Recognised {
  contest: LoadedContest;
  entry: ContestEntry;
}

export type Prize = 'plaque' | 'diploma';

/** How a contest's logs become results. */
export interface Ranking {
  /** A station has one entry in each of these; a later log replaces an earlier one. */
  oneLogPer: 'session' | 'category';
  /** Set where several categories share one entry, as the sections of a band do: what they have in common. */
  partOf?(entry: ContestEntry): string;
  /** Whether a log covers only the bands that it holds, whatever else the rules would allow in it. */
  comesBandByBand?: boolean;
  /** Whether the QSOs alone show which logs belong together, because there is no schedule. */
  hasNoSchedule?: boolean;
  /** Set where the sessions of a year are added up. */
  annual?: {
    ranksSections(entry: ContestEntry): boolean;
    prize(place: number, entry: ContestEntry): Prize | null;
  };
  /** The lists in which an entry is ranked besides its category, such as an overlay. */
  extraRankings?(rules: Rules): string[];
  /** The lists within its category that an entry can win, such as its country. */
  winnerLists?(rules: Rules): Phrase[];
}
