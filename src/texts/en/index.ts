import { checking } from './checking';
import type { cli } from './cli';
import type { cliResults } from './cliResults';
import { contests } from './contests';
import { dialogs } from './dialogs';
import firstScreen from './first-screen';
import { formats } from './formats';
import { outings } from './outings';
import { planning } from './planning';
import type { radio } from './radio';
import { results } from './results';
import { screens } from './screens';
import { sending } from './sending';

export const en = {
  ...firstScreen,
  ...formats,
  ...checking,
  ...results,
  ...sending,
  ...planning,
  ...contests,
  ...dialogs,
  ...outings,
  ...screens,
};

/** The command speaks English only, and its texts stay out of the app. Those of the radio link come with its code. */
export type English = typeof en & typeof cli & typeof cliResults & typeof radio;
