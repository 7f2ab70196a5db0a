import type { FullFormat } from '../format';
import { showsItsColumns } from './layout';
import { cabrilloLineOf, readCabrillo } from './read';
import { inTimeOrder, writeCabrillo } from './write';

export const cabrillo: FullFormat = {
  name: 'Cabrillo',
  extensions: ['.log', '.cbr'],
  signature: /^[^\w\r\n]{0,80}(START.OF.LOG|QSO ?:\s{0,40}\S{1,12}\s{1,40}\S{2,12}\s{1,40}\d{4})/im,
  logStart: /START.OF.LOG/i,
  lineOfCells: cabrilloLineOf,
  read: readCabrillo,
  write: writeCabrillo,
  parts: inTimeOrder,
  hasIndependentRecords: ({ qsos }) => qsos.every(showsItsColumns),
};
