import { seriesById } from '../contests';
import type { Rules } from '../contests/rule-set';

/** `SwAC 144 MHz · 2HB LP`. */
export const entryLabel = ({ entry, power }: Rules): string =>
  [seriesById(entry.series).name, [entry.category, power].filter(Boolean).join(' ')].filter(Boolean).join(' · ');
