import type { Entry } from '../contests/rule-set';
import { baseCall } from '../radio/call-sign';
import { createLog } from '../store/logs';
import { go } from './route';
import { tidyStation } from './station/tidy';

/** The log takes a copy of the station, so that moving to another hill changes no old log. */
export async function startLog(entry: Entry): Promise<void> {
  go(`/log/${await createLog({ ...entry, station: tidyStation(entry.station) })}`);
}

type Entrant = Pick<Entry, 'series' | 'day' | 'station'>;

/** The organiser keeps one log for each station and session. */
export const isSameEntrant = (a: Entrant, b: Entrant): boolean =>
  a.series === b.series && a.day === b.day && baseCall(a.station.call) === baseCall(b.station.call);
