import type { FormatId } from '../contests/rule-set';
import type { Log } from '../radio/log';
import { readAdif } from './adif/read';
import { readCabrillo } from './cabrillo/read';
import { readEdi } from './edi/read';
import type { Notebook } from './notebook';
import { readStf } from './stf/read';

export type ReadableFormat = Exclude<FormatId, 'sota'>;

interface Reader {
  /** What only a file of this format holds. The format whose sign comes first is the file's. */
  sign: RegExp;
  read(text: string, notebook: Notebook): Log;
}

export const READERS: Record<ReadableFormat, Reader> = {
  edi: { sign: /^[^\w\r\n]{0,80}(\[ ?(REG[1I]TEST|QSORecords)|PWWLo ?=)/im, read: readEdi },
  cabrillo: {
    sign: /^[^\w\r\n]{0,80}(START.OF.LOG|QSO ?:\s{0,40}\S{1,12}\s{1,40}\S{2,12}\s{1,40}\d{4})/im,
    read: readCabrillo,
  },
  stf: { sign: /^[^\w\r\n]{0,80}(STF1|QsoOrder|QsoList)\b/im, read: readStf },
  adif: { sign: /<(EO[HR]|(CALL|QSO_DATE|ADIF_VER|PROGRAMID):\d{1,3}(:[A-Z])?)>/i, read: readAdif },
};
