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

/** A file. All are functions, because only those who ask for the losses should wait for them. */
export interface Written {
  /** Its text, which for a long log may be too large to hold at once. */
  pieces(): Iterable<string>;
  /** Whether a QSO has a value that can change the score, and that only Hilltop reads. */
  needsExtras(): boolean;
  /** What other programs read in it, as several logs. */
  seenByOthers(): Log[];
  copies(): Copy[];
}

/** Writes, reads that back, and writes again with extras for whatever did not come back. */
function writePart(format: FullFormat, part: Log, whole: Log, claim?: Claim): Written {
  const write = (log: Log, extras: string[]) => format.write(log, { whole, claim, extras });
  const read = (text: string) => format.read(text, new ParseContext(''));
  const forOthers = (text: string) => format.withoutOwnFields?.(text) ?? text;
  let bare = '';
  const { sample, copy, differences } = readBack(format, part, (some) => {
    bare = write(some, []);
    return read(bare);
  });
  const inSample = new Set(sample.qsos);
  const places = part.qsos.flatMap((qso, at) => (inSample.has(qso) ? at : []));
  const extras = extrasFor(differences, copy, (at) => places[at] ?? at);
  const remaining = () =>
    extras.length > 0 ? differencesBetween(sample, read(write(sample, extrasFor(differences, copy)))) : differences;
  return {
    pieces() {
      if (sample === part && extras.length === 0) return [bare];
      return format.writeInPieces?.(part, { whole, claim, extras }) ?? [write(part, extras)];
    },
    needsExtras: () =>
      differences.some(({ at, detail }) => at !== undefined && detail.set) || forOthers(bare).length < bare.length,
    seenByOthers() {
      const copyOf = (some: Log) => read(forOthers(write(some, [])));
      const seen = sample === part ? part : readBack(format, part, copyOf).sample;
      const log = copyOf(seen);
      makeValuesPlain(log, new ParseContext(''));
      const readAgain = new Set(seen.qsos);
      return [log, { ...part, qsos: part.qsos.filter((qso) => !readAgain.has(qso)) }];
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
    return {
      pieces: () => [text],
      needsExtras: () => false,
      seenByOthers: () => [],
      copies: () => [exportedCopy(format, log)],
    };
  }
  const parts = (format.parts?.(log) ?? [log]).map((part) => writePart(format, part, log, claim));
  return {
    *pieces() {
      for (const { pieces } of parts) yield* pieces();
    },
    needsExtras: () => parts.some(({ needsExtras }) => needsExtras()),
    seenByOthers: () => parts.flatMap(({ seenByOthers }) => seenByOthers()),
    copies: () => parts.flatMap(({ copies }) => copies()),
  };
}

export const wholeText = ({ pieces }: Pick<Written, 'pieces'>): string => [...pieces()].join('');

export const writeLog = (format: FormatId, log: Log, claim?: Claim): string => wholeText(writeFile(format, log, claim));

/** What the files of a log have no field for: first what is lost, then what only Hilltop will read back. */
export const lossesIn = (format: FormatId, log: Log, files: Written[]): Finding[] =>
  lossFindings(
    format,
    log,
    files.flatMap(({ copies }) => copies()),
  );
