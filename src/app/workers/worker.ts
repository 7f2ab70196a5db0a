// One script serves the checker, the results and the summit list, because they share the readers.

import { expose, proxy } from 'comlink';
import { setImportedContests } from '../../contests';
import { CheckerService } from './checker-service';
import { ResultsService } from './results-service';
import { SummitService } from './summit-service';

let progressListener: ((share: number) => void) | undefined;

const onProgress = (share: number): void => progressListener?.(share);

const services = {
  checker: proxy(new CheckerService(onProgress)),
  results: proxy(new ResultsService(onProgress)),
  summits: proxy(new SummitService(onProgress)),
  setImportedContests,
  setProgressListener(listener: (share: number) => void): void {
    progressListener = listener;
  },
};

export type Services = typeof services;

expose(services);
