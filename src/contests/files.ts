import { groupBy } from '../lib/lists';
import { type Band, bandLabel } from '../radio/band';
import { baseCall } from '../radio/call-sign';
import type { Station } from '../radio/log';
import type { Qso } from '../radio/qso';

/** Interpretation: a file is named by the call without prefix or suffix, since a name cannot hold `/`. */
export const callInFileName = ({ call }: Station): string => baseCall(call).replace(/\W/g, '') || 'NOCALL';

export const bandInFileName = (band: Band): string => bandLabel(band).replace(' ', '');

/** Splits QSOs into at least one file. A QSO that belongs nowhere joins the first, so that it is not lost. */
export function splitIntoFiles<Key>(
  qsos: Qso[],
  keyOf: (qso: Qso) => Key | null | undefined,
  fallback: Key,
): [Key, Qso[]][] {
  const first = qsos.map(keyOf).find(Boolean) ?? fallback;
  return qsos.length === 0 ? [[fallback, []]] : [...groupBy(qsos, (qso) => keyOf(qso) ?? first)];
}
