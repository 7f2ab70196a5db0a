import type { FullFormat } from '../format';
import { readStf } from './read';
import { writeStf } from './write';

export const stf: FullFormat = {
  name: 'STF',
  extensions: ['.stf'],
  signature: /^[^\w\r\n]{0,80}(STF1|QsoOrder|QsoList)\b/im,
  logStart: /STF1\b/i,
  lineOfCells: (cells) => cells.filter(Boolean).join(' '),
  read: readStf,
  write: writeStf,
  hasIndependentRecords: () => true,
};
