import { parseReport } from '../radio/exchange';
import type { Log } from '../radio/log';
import type { Exchange } from '../radio/qso';
import type { Finding } from '../texts/finding';
import { FORMATS, type FormatId } from '.';
import { differencesBetween, extrasFor } from './extras';
import { type Claim, type ExportFormat, type FullFormat, isExport, type WritableFormat } from './format';
import { type Copy, lossFindings } from './losses';
import { ParseContext } from './parse-context';

/** A file's text. `copies` is a function because only those who ask for the losses should wait for them. */
export interface Written {
  text: string;
  /** What other programs see of it. */
  withoutExtras: string;
  copies(): Copy[];
}

/** Writes, reads that back, and writes again with extras for whatever did not come back. */
function writePart(
  format: FullFormat,
  part: Log,
  whole: Log,
  claim?: Claim,
): { text: string; bare: string; copy(): Copy } {
  const writeWith = (extras: string[]) => format.write(part, { whole, claim, extras });
  const readBack = (text: string) => format.read(text, new ParseContext(''));
  const bare = writeWith([]);
  const readBare = readBack(bare);
  const differences = differencesBetween(part, readBare);
  const extras = extrasFor(differences, readBare);
  const text = extras.length > 0 ? writeWith(extras) : bare;
  const remaining = () => (extras.length > 0 ? differencesBetween(part, readBack(text)) : differences);
  return { text, bare, copy: () => ({ withoutExtras: differences, withExtras: remaining() }) };
}

function exportedCopy({ accepts, keptOf }: ExportFormat, log: Log): Copy {
  const accepted = { ...log, qsos: log.qsos.filter(accepts) };
  const lost = differencesBetween(accepted, keptOf(accepted));
  return { withoutExtras: lost, withExtras: lost };
}

const withPlainReport = (exchange: Exchange): Exchange => {
  const report = parseReport(exchange.report ?? '');
  return report && report !== exchange.report ? { ...exchange, report } : exchange;
};

/** No format takes `59+10` or `5NN`. A claim knows a QSO by its identity, so it is asked for the original. */
function withPlainReports(log: Log, claim: Claim | undefined): [Log, Claim | undefined] {
  const originals = new Map(
    log.qsos.map((qso) => [{ ...qso, sent: withPlainReport(qso.sent), received: withPlainReport(qso.received) }, qso]),
  );
  return [
    { ...log, qsos: [...originals.keys()] },
    claim && { ...claim, of: (qso) => claim.of(originals.get(qso) ?? qso) },
  ];
}

export function writeFile(id: FormatId, given: Log, givenClaim?: Claim): Written {
  const format: WritableFormat = FORMATS[id];
  const [log, claim] = withPlainReports(given, givenClaim);
  if (isExport(format)) {
    const text = format.write(log, { whole: log, claim, extras: [] });
    return { text, withoutExtras: text, copies: () => [exportedCopy(format, log)] };
  }
  const parts = (format.parts?.(log) ?? [log]).map((part) => writePart(format, part, log, claim));
  const bare = parts.map((part) => part.bare).join('');
  return {
    text: parts.map(({ text }) => text).join(''),
    withoutExtras: format.withoutOwnFields?.(bare) ?? bare,
    copies: () => parts.map(({ copy }) => copy()),
  };
}

export const writeLog = (format: FormatId, log: Log, claim?: Claim): string => writeFile(format, log, claim).text;

/** What the files of a log have no field for: first what is lost, then what only Hilltop will read back. */
export const lossesIn = (format: FormatId, log: Log, files: Written[]): Finding[] =>
  lossFindings(
    format,
    log,
    files.flatMap(({ copies }) => copies()),
  );
