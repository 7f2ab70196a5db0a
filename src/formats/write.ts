import { memoize } from '../lib/memoize';
import { parseReport } from '../radio/exchange';
import type { Log } from '../radio/log';
import type { Exchange, Qso } from '../radio/qso';
import type { Finding } from '../texts/finding';
import { FORMATS, type FormatId } from '.';
import { differencesBetween, extrasFor } from './extras';
import { type Claim, type ExportFormat, type FullFormat, isExport, type WritableFormat } from './format';
import { type Copy, lossFindings } from './losses';
import { ParseContext } from './parse-context';
import { makeValuesPlain } from './plain-values';
import { readBack } from './read-back';

/** A file's text. The rest are functions, because only those who ask for the losses should wait for them. */
export interface Written {
  text: string;
  /** Whether a QSO has a value that can change the score, and that only Hilltop reads. */
  needsExtras(): boolean;
  /** What other programs read in it: a log for each part. */
  seenByOthers(): Log[];
  copies(): Copy[];
}

/** Writes, reads that back, and writes again with extras for whatever did not come back. */
function writePart(format: FullFormat, part: Log, whole: Log, claim?: Claim): Written {
  const write = (log: Log, extras: string[]) => format.write(log, { whole, claim, extras });
  const read = (text: string) => format.read(text, new ParseContext(''));
  const forOthers = (text: string) => format.withoutOwnFields?.(text) ?? text;
  let written: string | undefined;
  const bare = () => {
    written ??= write(part, []);
    return written;
  };
  const { sample, copy, differences } = readBack(format, part, (some) =>
    read(some === part ? bare() : write(some, [])),
  );
  const inSample = new Set(sample.qsos);
  const places = part.qsos.flatMap((qso, at) => (inSample.has(qso) ? at : []));
  const extras = extrasFor(differences, copy, (at) => places[at] ?? at);
  const text = extras.length > 0 ? write(part, extras) : bare();
  const remaining = () => {
    if (extras.length === 0) return differences;
    return differencesBetween(sample, read(sample === part ? text : write(sample, extrasFor(differences, copy))));
  };
  return {
    text,
    needsExtras: () =>
      differences.some(({ at, detail }) => at !== undefined && detail.set) || forOthers(text).length < text.length,
    seenByOthers() {
      const log = read(forOthers(bare()));
      makeValuesPlain(log, new ParseContext(''));
      return [log];
    },
    copies: () => [{ withoutExtras: differences, withExtras: remaining() }],
  };
}

function exportedCopy({ accepts, keptOf }: ExportFormat, log: Log): Copy {
  const accepted = { ...log, qsos: log.qsos.filter(accepts) };
  const lost = differencesBetween(accepted, keptOf(accepted));
  return { withoutExtras: lost, withExtras: lost };
}

const plainReport = memoize(parseReport);

const withPlainReport = (exchange: Exchange): Exchange => {
  const report = plainReport(exchange.report ?? '');
  return report && report !== exchange.report ? { ...exchange, report } : exchange;
};

/** No format takes `59+10` or `5NN`. A claim knows a QSO by its identity, so it is asked for the original. */
function withPlainReports(log: Log, claim: Claim | undefined): [Log, Claim | undefined] {
  const isPlain = ({ sent, received }: Qso) => withPlainReport(sent) === sent && withPlainReport(received) === received;
  if (log.qsos.every(isPlain)) return [log, claim];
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
    return { text, needsExtras: () => false, seenByOthers: () => [], copies: () => [exportedCopy(format, log)] };
  }
  const parts = (format.parts?.(log) ?? [log]).map((part) => writePart(format, part, log, claim));
  return {
    text: parts.map(({ text }) => text).join(''),
    needsExtras: () => parts.some(({ needsExtras }) => needsExtras()),
    seenByOthers: () => parts.flatMap(({ seenByOthers }) => seenByOthers()),
    copies: () => parts.flatMap(({ copies }) => copies()),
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
