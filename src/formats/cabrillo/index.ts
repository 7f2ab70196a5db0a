import type { ReadableFormat } from '../format';
import { readCabrillo } from './read';
import { inTimeOrder, writeCabrillo } from './write';

export const cabrillo: ReadableFormat = {
  name: 'Cabrillo',
  extensions: ['.log', '.cbr'],
  signature: /^[^\w\r\n]{0,80}(START.OF.LOG|QSO ?:\s{0,40}\S{1,12}\s{1,40}\S{2,12}\s{1,40}\d{4})/im,
  read: readCabrillo,
  write: writeCabrillo,
  parts: inTimeOrder,
};
