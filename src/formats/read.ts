import { maxBy } from '../lib/lists';
import { assignPresent } from '../lib/values';
import type { Log } from '../radio/log';
import type { Qso } from '../radio/qso';
import { error, FileRejectedError, type Finding, note, warning } from '../texts/finding';
import { READABLE_FORMATS, READABLE_NAMES, type ReadableFormatId } from '.';
import { rowsOf } from './csv';
import { dateOrderIn } from './dates';
import { decode, withoutTransferEncoding } from './decode';
import type { LogFile } from './format';
import { MAX_RECORDS, rejectIfTooLarge, rejectIfTooLong } from './limits';
import { ParseContext } from './parse-context';
import { quoted } from './plain-text';
import { makeValuesPlain } from './plain-values';

export interface Reading {
  format: ReadableFormatId;
  log: Log;
  /** Whatever was unreadable, ambiguous or read otherwise than written. */
  findings: Finding[];
  /** The first line above a table or notes. Like the file's name, it may name the contest. */
  title?: string;
  /** Where the file holds several logs with a header each: every one of them, read alone. */
  sections?: Reading[];
  /** Names the entry, once a file has been split into several. */
  part?: string;
  /** The edition that the whole file is scored by, where a part alone might be taken for another contest. */
  rules?: string;
}

type ListedFormat = (typeof READABLE_FORMATS)[number];

/** Zip (and so Word), PDF, RTF and old Office files can hold the words of a log without being one. */
const WRAPPED = /^(PK\p{Cc}{2}|%PDF-|\{\\rtf|(ÐÏ|РП)\p{Cc})/u;

const LINE_END = /\r{0,2}\n|\r/;

/** Beyond this many, the logs in a file are read as one only. */
const MAX_SECTIONS = 100;

/** The signature that comes first in a text: its format, and where it stands. */
export function firstSignature(text: string): { format: ListedFormat; at: number } | undefined {
  const firstIn = (part: string) => {
    const found = READABLE_FORMATS.map((format) => ({
      format,
      at: format.signature ? part.search(format.signature) : -1,
    }));
    return maxBy(found, ({ at }) => (at < 0 ? -Infinity : -at));
  };
  return firstIn(text.slice(0, 400)) ?? firstIn(text);
}

/** Removes the `>` that a mail program puts before each line of a quoted log. */
function withoutReplyMarks(text: string): string {
  const at = firstSignature(text)?.at;
  const isQuoted = at !== undefined && text[text.lastIndexOf('\n', at) + 1] === '>';
  return isQuoted ? text.replace(/^>[> ]*/gm, '') : text;
}

function linesOf(text: string, name: string): string[] {
  const lines = text.split(LINE_END, MAX_RECORDS + 1);
  rejectIfTooLong(name, lines.length);
  return lines;
}

/** A spreadsheet leaves its separator or its quotes on the first line of a log, where the format has none. */
function withoutCells(text: string, { lineOfCells, signature }: ListedFormat, context: ParseContext): string {
  if (!lineOfCells || !signature) return text;
  const [first = ''] = text.slice(text.search(signature)).split(LINE_END, 1);
  const marks = /^[^\w]*(START|\[? ?REG|STF)/i.test(first)
    ? first
        .trimEnd()
        .replace(/;(?=1\])/, '')
        .replace(/:\t+(?=\d)/, '')
    : '';
  // Some quote or cut up only the QSO lines.
  const onQsoLines = /^(?:"QSO:|QSO:([,;]))/im.exec(text.slice(0, 20_000));
  const separator =
    /([,;\t])[^,;\t]*$/.exec(marks.slice(0, 400))?.[1] ??
    onQsoLines?.[1] ??
    ((onQsoLines || marks.includes('"')) && ';');
  if (!separator) return text;
  context.isFromSpreadsheet = true;
  context.add(note('spreadsheet-cells'));
  return linesOf(text, context.file)
    .map((line) => lineOfCells(rowsOf(line, separator)[0]?.cells ?? [], separator))
    .join('\n');
}

function gapsIn({ call, time, band, mode, unreadable }: Qso): Finding[] {
  const text = (field: 'time' | 'band' | 'mode') => ({ text: quoted(unreadable?.[field] ?? '') });
  return [
    !call && error('call-unreadable'),
    time === null && error('time-unreadable', text('time')),
    band === null && error('band-unreadable', text('band')),
    mode === null && unreadable?.mode !== undefined && warning('mode-unreadable', text('mode')),
  ].filter((finding) => finding !== false);
}

/** An informal log may leave out what its contest settles. Its gaps are told once that is known. */
export const gapFindings = (qsos: Qso[]): Finding[] =>
  qsos
    .filter((qso) => !qso.isVoid && !(qso.call && qso.time !== null && qso.band && qso.mode))
    .flatMap((qso) => gapsIn(qso).map((finding) => ({ ...finding, qso })));

function readAs(format: ListedFormat, text: string, context: ParseContext): Reading {
  context.dateOrder = dateOrderIn(text);
  const log = assignPresent(format.read(withoutCells(text, format, context), context), {
    unreadLines: context.unreadLines,
  });
  assignPresent(log, { statedDay: log.statedDay ?? context.otherDay });
  makeValuesPlain(log, context);
  return { format: format.id, log, findings: context.findings.concat(format.isInformal ? [] : gapFindings(log.qsos)) };
}

/** Each keeps its line numbers. */
function sectionsOf(format: ListedFormat, text: string, name: string): Reading[] {
  const { logStart } = format;
  const count = logStart ? text.split(new RegExp(logStart.source, 'i'), MAX_SECTIONS + 2).length - 1 : 0;
  if (!logStart || count < 2 || count > MAX_SECTIONS) return [];
  const lines = linesOf(text, name);
  const starts = lines.flatMap((line, at) => (line.replace(/^\W+/, '').search(logStart) === 0 ? at : []));
  return starts.map((start, index) => {
    const from = index === 0 ? 0 : start;
    return readAs(format, '\n'.repeat(from) + lines.slice(from, starts[index + 1]).join('\n'), new ParseContext(name));
  });
}

/** Knows the format by content. Throws a `FileRejectedError` for what is no log or is too large, and nothing else. */
export function readLog(
  { name, bytes, headings = {}, skippedSheets = [] }: LogFile,
  onProgress?: (share: number) => void,
): Reading {
  rejectIfTooLarge(name, bytes.length);
  const { text: whole, guessedCodePage } = decode(withoutTransferEncoding(bytes));
  const text = withoutReplyMarks(whole);
  if (!/\S/.test(text)) throw new FileRejectedError(error('file-empty', { file: name }));
  if (WRAPPED.test(text)) throw new FileRejectedError(error('file-not-text', { file: name }));
  const format = firstSignature(text)?.format ?? READABLE_FORMATS.find(({ fits }) => fits?.(text));
  if (!format) throw new FileRejectedError(error('file-no-log', { file: name, formats: READABLE_NAMES }));

  const context = new ParseContext(name, onProgress);
  context.headings = headings;
  for (const sheet of skippedSheets) context.add(warning('sheet-skipped', { sheet: quoted(sheet) }));
  if (guessedCodePage) context.add(note('code-page-guessed', { name: guessedCodePage }));
  const reading = assignPresent(readAs(format, text, context), {
    sections: sectionsOf(format, text, name),
    title: context.title,
  });
  onProgress?.(1);
  return reading;
}
