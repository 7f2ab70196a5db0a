import { parseSummit } from '../radio/exchange';
import { type Association, associationOf, type Summit } from '../radio/summit';
import { collection } from './collections';
import { isLive, type Stored } from './records';
import { read } from './storage';

/** The part of SOTA's summit list that the user has imported. */
export const associations = collection<Association>('summits');

export const readAllSummits = async (): Promise<Summit[]> =>
  (await associations.all()).flatMap(({ summits }) => summits);

/** `unlisted` is for a reference that an imported association does not have. Null where the list cannot tell. */
export async function findSummit(text: string | undefined): Promise<Summit | 'unlisted' | null> {
  const reference = parseSummit(text ?? '');
  if (!reference) return null;
  const [association] = (await read('summits', ['id', associationOf(reference)])).filter(isLive);
  if (!association) return null;
  return (association as Association & Stored).summits.find((summit) => summit.reference === reference) ?? 'unlisted';
}
