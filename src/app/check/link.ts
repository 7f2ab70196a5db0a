import { showProgress } from '../widgets/Progress';
import { linkTo } from '../worker-link';
import type { Bench } from './bench';

export const bench = linkTo<Bench>(
  () => new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }),
  showProgress,
);
