import type { Log } from '../radio/log';
import type { Finding } from '../texts/finding';
import { FORMATS, type FormatId } from '.';
import { differencesBetween, extrasFor } from './extras';
import { type Claim, type ExportFormat, type Format, isReadable, type ReadableFormat } from './format';
import { type Copy, lossFindings } from './losses';
import { ParseContext } from './parse-context';

/** A file's text. `copies` is a function because only those who ask for the losses should wait for them. */
export interface Written {
  text: string;
  copies(): Copy[];
}

/** Writes, reads that back, and writes again with extras for whatever did not come back. */
function writePart(format: ReadableFormat, part: Log, whole: Log, claim?: Claim): { text: string; copy(): Copy } {
  const writeWith = (extras: string[]) => format.write(part, { whole, claim, extras });
  const readBack = (text: string) => format.read(text, new ParseContext(''));
  const bare = writeWith([]);
  const readBare = readBack(bare);
  const differences = differencesBetween(part, readBare);
  const extras = extrasFor(differences, readBare);
  const text = extras.length > 0 ? writeWith(extras) : bare;
  const remaining = () => (extras.length > 0 ? differencesBetween(part, readBack(text)) : differences);
  return { text, copy: () => ({ withoutExtras: differences, withExtras: remaining() }) };
}

function exportedCopy({ accepts, keptOf }: ExportFormat, log: Log): Copy {
  const accepted = { ...log, qsos: log.qsos.filter(accepts) };
  const lost = differencesBetween(accepted, keptOf(accepted));
  return { withoutExtras: lost, withExtras: lost };
}

export function writeFile(id: FormatId, log: Log, claim?: Claim): Written {
  const format: Format = FORMATS[id];
  if (!isReadable(format)) {
    return { text: format.write(log, { whole: log, claim, extras: [] }), copies: () => [exportedCopy(format, log)] };
  }
  const parts = (format.parts?.(log) ?? [log]).map((part) => writePart(format, part, log, claim));
  return { text: parts.map(({ text }) => text).join(''), copies: () => parts.map(({ copy }) => copy()) };
}

export const writeLog = (format: FormatId, log: Log, claim?: Claim): string => writeFile(format, log, claim).text;

/** What the files of a log have no field for: first what is lost, then what only Hilltop will read back. */
export const lossesIn = (format: FormatId, log: Log, files: Written[]): Finding[] =>
  lossFindings(
    format,
    log,
    files.flatMap(({ copies }) => copies()),
  );
