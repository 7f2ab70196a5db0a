import type { FormatId } from '../contests/rule-set';
import type { Finding } from '../radio/finding';
import type { Log } from '../radio/log';
import { writeAdif } from './adif/write';
import { inTimeOrder, writeCabrillo } from './cabrillo/write';
import { ediBlocks, writeEdi } from './edi/write';
import { extrasFor } from './extras';
import type { Claim, Writing } from './format';
import { lossFindings, sotaCopy } from './losses';
import { Notebook } from './notebook';
import { READERS, type ReadableFormat } from './readers';
import { writeSota } from './sota';
import { writeStf } from './stf/write';

interface Writer {
  /** The log as the format wants it: cut into blocks, or sorted. */
  parts(log: Log): Log[];
  write(part: Log, writing: Writing): string;
}

const WRITERS: Record<ReadableFormat, Writer> = {
  edi: { parts: ediBlocks, write: writeEdi },
  cabrillo: { parts: inTimeOrder, write: writeCabrillo },
  stf: { parts: (log) => [log], write: writeStf },
  adif: { parts: (log) => [log], write: writeAdif },
};

export const EXTENSIONS: Record<FormatId, string> = {
  edi: 'edi',
  cabrillo: 'log',
  stf: 'stf',
  adif: 'adi',
  sota: 'csv',
};

export const FORMAT_NAMES: Record<FormatId, string> = {
  edi: 'EDI',
  cabrillo: 'Cabrillo',
  stf: 'STF',
  adif: 'ADIF',
  sota: 'SOTA CSV',
};

const readBack = (format: ReadableFormat, text: string): Log => READERS[format].read(text, new Notebook(''));

/** Writes, reads that back, and writes again with extras for whatever did not come back. */
function writePart(format: ReadableFormat, part: Log, whole: Log, claim?: Claim): { bare: string; text: string } {
  const writeWith = (extras: string[]) => WRITERS[format].write(part, { whole, claim, extras });
  const bare = writeWith([]);
  const extras = extrasFor(part, readBack(format, bare));
  return { bare, text: extras.length > 0 ? writeWith(extras) : bare };
}

export function writeLog(format: FormatId, log: Log, claim?: Claim): string {
  if (format === 'sota') return writeSota(log);
  return WRITERS[format]
    .parts(log)
    .map((part) => writePart(format, part, log, claim).text)
    .join('');
}

/** What a format has no field for: first what is lost, then what only Hilltop will read back. */
export function lossesIn(format: FormatId, log: Log, claim?: Claim): Finding[] {
  if (format === 'sota') return lossFindings(format, FORMAT_NAMES.sota, log, [sotaCopy(log)]);
  const copies = WRITERS[format].parts(log).map((part) => {
    const { bare, text } = writePart(format, part, log, claim);
    return { part, withoutExtras: readBack(format, bare), withExtras: readBack(format, text) };
  });
  return lossFindings(format, FORMAT_NAMES[format], log, copies);
}
