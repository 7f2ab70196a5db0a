import { useLoaded } from '../../components/hooks';
import { loadAllTexts } from '../../shell/language';

/** Loads the parts for summits and for several entries once they are wanted. A failure must not take the logger down. */
export const useExtras = (isWanted: boolean): typeof import('./extras') | undefined =>
  useLoaded(
    async () => (isWanted ? (await Promise.all([import('./extras'), loadAllTexts()]).catch(() => []))[0] : undefined),
    [isWanted],
  );
