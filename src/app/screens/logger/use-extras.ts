import { useOptional } from '../../components/hooks';

/** The parts for summits and for several entries. */
export const useExtras = (isWanted: boolean): typeof import('./extras') | undefined =>
  useOptional(isWanted, () => import('./extras'));
