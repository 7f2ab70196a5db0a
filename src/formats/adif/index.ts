import type { FullFormat } from '../format';
import { readAdif } from './read';
import { writeAdif } from './write';

export const adif: FullFormat = {
  name: 'ADIF',
  extensions: ['.adi', '.adif'],
  signature: /<(EO[HR]|(CALL|QSO_DATE|ADIF_VER|PROGRAMID):\d{1,3}(:[A-Z])?)>/i,
  read: readAdif,
  write: (log, options) => [...writeAdif(log, options)].join(''),
  writeInPieces: writeAdif,
  hasIndependentRecords: ({ qsos }) => !qsos.some(({ foreign }) => foreign),
  withoutOwnFields: (text) => text.replace(/<APP_HILLTOP_(?!POINTS|SCORE|REMARK)\w+:\d+>[^<]*/g, ''),
  holdsGeneralLogs: true,
  isOfferedAsCopy: true,
};
