import { checking } from './checking';
import type { cli } from './cli';
import type { cliResults } from './cliResults';
import firstScreen from './first-screen';
import { formats } from './formats';
import { results } from './results';
import { sending } from './sending';

export const en = { ...firstScreen, ...formats, ...checking, ...results, ...sending };

/** The command speaks English only, and its texts stay out of the app. */
export type English = typeof en & typeof cli & typeof cliResults;
