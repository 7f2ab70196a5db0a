import type { Band } from '../../radio/band';
import type { CategoryTags } from '../../radio/log';
import type { Mode } from '../../radio/mode';
import { type Phrase, phrase } from '../../texts/catalogue';
import type { Category } from '../contest';

export interface SchwabenClass {
  id: string;
  label: Phrase;
  bands: Band[];
  modes: Mode[];
  tags: CategoryTags;
}

const HF: Band[] = ['80m', '40m'];
export const VHF: Band[] = ['2m', '70cm'];

export const MIXED: SchwabenClass = {
  id: 'C',
  label: phrase('category.hf-mixed'),
  bands: HF,
  modes: ['CW', 'SSB'],
  tags: { mode: 'MIXED' },
};

export const LISTENERS: SchwabenClass = {
  id: 'E',
  label: phrase('category.listeners'),
  bands: [...HF, ...VHF],
  modes: ['CW', 'SSB', 'FM'],
  tags: { mode: 'MIXED', transmitter: 'SWL' },
};

const CLASSES: SchwabenClass[] = [
  { id: 'A', label: phrase('category.hf-ssb'), bands: HF, modes: ['SSB'], tags: { mode: 'SSB' } },
  { id: 'B', label: phrase('category.hf-cw'), bands: HF, modes: ['CW'], tags: { mode: 'CW' } },
  MIXED,
  {
    id: 'D',
    label: phrase('category.vhf'),
    bands: VHF,
    modes: ['SSB', 'CW', 'FM'],
    tags: { mode: 'MIXED', band: 'VHF-3-BAND' },
  },
  LISTENERS,
];

/** An operator logs the whole day once, and sends a file for each class. */
const WHOLE_DAYS = ['C+D', 'A+B+D', 'A+D', 'B+D', 'A+B'];

export const CATEGORIES: Category[] = [
  ...WHOLE_DAYS.map((id) => ({ id, label: phrase('category.classes', { classes: id.replaceAll('+', ' + ') }) })),
  ...CLASSES,
].map(({ id, label }) => ({ id, label, powerClasses: [] }));

export const isCategory = (text: string): boolean => CATEGORIES.some(({ id }) => id === text);

export const classesOf = (category: string): SchwabenClass[] =>
  isCategory(category) ? CLASSES.filter(({ id }) => category.includes(id)) : [MIXED];
