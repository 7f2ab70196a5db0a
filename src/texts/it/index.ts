import type { Catalogue } from '../catalogue';
import { checking } from './checking';
import firstScreen from './first-screen';
import { formats } from './formats';
import { results } from './results';
import { sending } from './sending';

export const it: Catalogue = { ...firstScreen, ...formats, ...checking, ...results, ...sending };
