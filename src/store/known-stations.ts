import { type KnownStation, KnownStations, stationIn } from '../qso-input/known-stations';
import { collection } from './collections';
import { listLogs, readQsos } from './logs';

export interface StoredCallList {
  name: string;
  stations: KnownStation[];
}

export const callLists = collection<StoredCallList>('call-lists');

/** Every station in the imported call lists and in the other logs. Practice logs hold made-up calls, and are left out. */
export async function stationsKnownBesides(logId: string): Promise<KnownStations> {
  const known = new KnownStations((await callLists.all()).flatMap(({ stations }) => stations));
  const logs = (await listLogs()).filter(({ id, isPractice }) => id !== logId && !isPractice);
  // One log at a time, so that no key press waits for years of QSOs.
  for (const { id } of logs.reverse()) {
    for (const qso of await readQsos(id)) if (qso.call && !qso.isVoid) known.add(stationIn(qso));
  }
  return known;
}
