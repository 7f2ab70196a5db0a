import { type Band, bandLabel } from '../../radio/band';
import { type CategoryTags, parseWatts, type Station } from '../../radio/log';
import { phrase } from '../../texts/catalogue';
import type { Category } from '../contest';
import type { ContestEntry, PowerClass } from '../rules';
import type { SacEdition } from './editions';
import { isScandinavian } from './scandinavia';

export const SAC_BANDS: Band[] = ['20m', '80m', '40m', '15m', '10m'];

export interface SacCategory extends Category {
  /** For the subject of the mail. */
  code: string;
  tags: CategoryTags;
  onlyBands?: Band[];
  isForScandinavians?: boolean;
}

export const SINGLE_OP: SacCategory = {
  id: 'SINGLE-OP',
  label: phrase('category.single-op'),
  powerClasses: ['HP', 'LP', 'QRP'],
  code: 'SOMB',
  tags: { operator: 'SINGLE-OP', transmitter: 'ONE' },
};

export const SINGLE_BANDS = SAC_BANDS.map(
  (band): SacCategory => ({
    id: `SINGLE-OP ${band.toUpperCase()}`,
    label: phrase('category.single-band', { band: bandLabel(band) }),
    powerClasses: [],
    code: `SOSB${band.slice(0, -1)}`,
    tags: { ...SINGLE_OP.tags, band: band.toUpperCase() },
    onlyBands: [band],
    isForScandinavians: true,
  }),
);

export const LOW_BAND: SacCategory = {
  ...SINGLE_OP,
  id: 'SINGLE-OP LOW-BAND',
  label: phrase('category.low-band'),
  powerClasses: [],
  code: 'SOLB',
  tags: { ...SINGLE_OP.tags, band: 'LOW-BAND' },
  onlyBands: ['80m', '40m'],
};

export const MULTI_ONE: SacCategory = {
  id: 'MULTI-ONE',
  label: phrase('category.multi-one'),
  powerClasses: [],
  code: 'MOST',
  tags: { operator: 'MULTI-OP', transmitter: 'ONE' },
};

export const MULTI_MULTI: SacCategory = {
  id: 'MULTI-MULTI',
  label: phrase('category.multi-multi'),
  powerClasses: [],
  code: 'MOMT',
  tags: { operator: 'MULTI-OP', transmitter: 'UNLIMITED' },
  isForScandinavians: true,
};

export const LISTENER: SacCategory = {
  id: 'SWL',
  label: phrase('category.listener'),
  powerClasses: [],
  code: 'SWL',
  tags: { operator: 'SINGLE-OP', transmitter: 'SWL' },
};

export const SINGLE_OPS = [SINGLE_OP, LOW_BAND, ...SINGLE_BANDS];

export const CATEGORIES = [...SINGLE_OPS, MULTI_ONE, MULTI_MULTI, LISTENER];

export const isOpenTo = (category: SacCategory, edition: SacEdition, station?: Station, year = edition.year): boolean =>
  (category !== LOW_BAND || (year >= edition.lowBandSince && !isScandinavian(station?.call ?? ''))) &&
  (category !== LISTENER || edition.takesListeners) &&
  (!category.isForScandinavians || !station || isScandinavian(station.call));

export const MAX_WATTS: Record<PowerClass, number> = { QRP: 5, LP: 100, HP: Infinity };

/** No stated power means high. */
export function statedPower({ power, station }: ContestEntry): PowerClass {
  const watts = parseWatts(station.watts) ?? Infinity;
  return power ?? (watts <= MAX_WATTS.QRP ? 'QRP' : watts <= MAX_WATTS.LP ? 'LP' : 'HP');
}
