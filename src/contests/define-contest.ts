import type { Finding } from '../radio/finding';
import type { Log } from '../radio/log';
import type { Day } from '../radio/time';
import type { Contest, Entry, Insisted } from './rule-set';

/** What a contest makes of a file. The edition and the station follow from it. */
export interface Recognised {
  entry: Omit<Entry, 'rules' | 'station'>;
  findings: Finding[];
}

interface Definition extends Omit<Contest, 'defaultEdition' | 'recognise'> {
  editionIdOn(series: string, day: Day): string;
  recognise(log: Log, fileName: string, insisted?: Insisted): Recognised | null;
}

/** Adds what all contests do alike: the day picks the edition, unless the user has picked one. */
export function defineContest({ editionIdOn, recognise, ...contest }: Definition): Contest {
  const editionById = (id: string | undefined) => contest.editions.find((edition) => edition.id === id);
  return {
    ...contest,
    defaultEdition(series, day) {
      const edition = editionById(editionIdOn(series, day));
      if (!edition) throw new Error(`${contest.name} has no edition for ${day}`);
      return edition;
    },
    recognise(log, fileName, insisted) {
      const recognised = recognise(log, fileName, insisted);
      if (!recognised) return null;
      const { entry, findings } = recognised;
      const rules = editionById(insisted?.rules)?.id ?? editionIdOn(entry.series, entry.day);
      return { entry: { ...entry, rules, station: log.station }, findings };
    },
  };
}
