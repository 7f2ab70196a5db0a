import type { ReadableFormat } from '../format';
import { readStf } from './read';
import { writeStf } from './write';

export const stf: ReadableFormat = {
  name: 'STF',
  extensions: ['.stf'],
  signature: /^[^\w\r\n]{0,80}(STF1|QsoOrder|QsoList)\b/im,
  read: readStf,
  write: writeStf,
};
