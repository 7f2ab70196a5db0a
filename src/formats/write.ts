import type { FormatId } from '../contests/rule-set';
import type { Finding } from '../radio/finding';
import type { Log } from '../radio/log';
import { writeAdif } from './adif/write';
import { inTimeOrder, writeCabrillo } from './cabrillo/write';
import { ediBlocks, writeEdi } from './edi/write';
import { differencesBetween, extrasFor } from './extras';
import type { Claim, Writing } from './format';
import { type Copy, lossFindings, sotaCopy } from './losses';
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
function writePart(format: ReadableFormat, part: Log, whole: Log, claim?: Claim): { text: string; copy(): Copy } {
  const writeWith = (extras: string[]) => WRITERS[format].write(part, { whole, claim, extras });
  const bare = writeWith([]);
  const readBare = readBack(format, bare);
  const differences = differencesBetween(part, readBare);
  const extras = extrasFor(differences, readBare);
  const text = extras.length > 0 ? writeWith(extras) : bare;
  const remaining = () => (extras.length > 0 ? differencesBetween(part, readBack(format, text)) : differences);
  return { text, copy: () => ({ withoutExtras: differences, withExtras: remaining() }) };
}

/** A file's text. `copies` is a function because only those who ask for the losses should wait for them. */
export interface Written {
  text: string;
  copies(): Copy[];
}

export function writeFile(format: FormatId, log: Log, claim?: Claim): Written {
  if (format === 'sota') return { text: writeSota(log), copies: () => [sotaCopy(log)] };
  const parts = WRITERS[format].parts(log).map((part) => writePart(format, part, log, claim));
  return { text: parts.map(({ text }) => text).join(''), copies: () => parts.map(({ copy }) => copy()) };
}

export const writeLog = (format: FormatId, log: Log, claim?: Claim): string => writeFile(format, log, claim).text;

/** What the files of a log have no field for: first what is lost, then what only Hilltop will read back. */
export const lossesIn = (format: FormatId, log: Log, files: Written[]): Finding[] =>
  lossFindings(
    format,
    FORMAT_NAMES[format],
    log,
    files.flatMap(({ copies }) => copies()),
  );
