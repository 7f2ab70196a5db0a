import { type KnownStation, stationIn } from '../qso-input/known-stations';
import { collection } from './collections';
import { listLogs, readAllQsos } from './logs';

export interface StoredCallList {
  name: string;
  stations: KnownStation[];
}

export const callLists = collection<StoredCallList>('call-lists');

/** Every station in the imported call lists and in the other logs. Practice logs hold made-up calls, and are left out. */
export async function stationsKnownBesides(logId: string): Promise<KnownStation[]> {
  const [logs, qsos, lists] = await Promise.all([listLogs(), readAllQsos(), callLists.all()]);
  const real = new Set(logs.filter(({ id, isPractice }) => id !== logId && !isPractice).map(({ id }) => id));
  const worked = qsos.filter((qso) => real.has(qso.logId) && qso.call && !qso.isVoid);
  return [...lists.flatMap(({ stations }) => stations), ...worked.map(stationIn)];
}
