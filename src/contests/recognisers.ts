import type { Log } from '../radio/log';
import { recogniseDistance } from './distance/recognise';
import type { Recognised } from './recognising';
import type { Contest, Insisted, Recognition } from './rule-set';
import { recogniseSac } from './sac/recognise';
import { recogniseSchwaben } from './schwaben/recognise';
import { recogniseSwac } from './swac/recognise';

/** Kept apart from the contests, which every logger loads. */
const RECOGNISERS: Record<string, (log: Log, fileName: string, insisted?: Insisted) => Recognised | null> = {
  swac: recogniseSwac,
  sac: recogniseSac,
  schwaben: recogniseSchwaben,
  distance: recogniseDistance,
};

/**
 * What a file's headers, name, bands and dates say that it is entered as; null for another contest.
 * With `insisted`, the user has named this contest, and the best fit is returned whatever the file says.
 */
export function recogniseAs(contest: Contest, log: Log, fileName: string, insisted?: Insisted): Recognition | null {
  const recognised = RECOGNISERS[contest.id]?.(log, fileName, insisted);
  if (!recognised) return null;
  const { entry, findings } = recognised;
  const edition =
    contest.editions.find(({ id }) => id === insisted?.rules) ?? contest.defaultEdition(entry.series, entry.day);
  return { entry: { ...entry, rules: edition.id, station: log.station }, findings };
}
