import type { Entry } from '../contests/rule-set';
import type { Qso } from '../radio/qso';
import { createLog } from '../store/logs';
import { go } from './route';
import { tidyStation } from './station/tidy';

/** The log takes a copy of the station, so that moving to another hill changes no old log. */
export async function startLog(entry: Entry, qsos: Qso[] = []): Promise<void> {
  go(`/log/${await createLog({ ...entry, station: tidyStation(entry.station) }, qsos)}`);
}
