import type { Catalogue } from '../catalogue';
import { checking } from './checking';
import { contests } from './contests';
import { dialogs } from './dialogs';
import firstScreen from './first-screen';
import { formats } from './formats';
import { outings } from './outings';
import { planning } from './planning';
import { results } from './results';
import { screens } from './screens';
import { sending } from './sending';

export const fr: Catalogue = {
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
