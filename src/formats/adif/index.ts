import type { ReadableFormat } from '../format';
import { readAdif } from './read';
import { writeAdif } from './write';

export const adif: ReadableFormat = {
  name: 'ADIF',
  extensions: ['.adi', '.adif'],
  signature: /<(EO[HR]|(CALL|QSO_DATE|ADIF_VER|PROGRAMID):\d{1,3}(:[A-Z])?)>/i,
  read: readAdif,
  write: writeAdif,
  holdsGeneralLogs: true,
  isOfferedAsCopy: true,
};
