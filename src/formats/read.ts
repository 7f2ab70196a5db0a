import { maxBy } from '../lib/lists';
import type { Log } from '../radio/log';
import type { Qso } from '../radio/qso';
import { error, FileRejectedError, type Finding, note, warning } from '../texts/finding';
import { type FormatId, READABLE_FORMATS, READABLE_NAMES } from '.';
import { decode, withoutTransferEncoding } from './decode';
import type { LogFile } from './format';
import { assignPresent } from './header';
import { rejectIfTooLarge } from './limits';
import { ParseContext } from './parse-context';
import { quoted } from './plain-text';
import { normaliseCall } from './qso-values';

export interface Reading {
  format: FormatId;
  log: Log;
  /** Whatever was unreadable, ambiguous or read otherwise than written. */
  findings: Finding[];
}

/** Zip (and so Word and Excel), PDF, RTF and old Office files can hold the words of a log without being one. */
const WRAPPED = /^(PK\p{Cc}{2}|%PDF-|\{\\rtf|(ÐÏ|РП)\p{Cc})/u;

/** The signature that comes first in a text: its format, and where it stands. */
export function firstSignature(text: string): { format: (typeof READABLE_FORMATS)[number]; at: number } | undefined {
  const firstIn = (part: string) => {
    const found = READABLE_FORMATS.map((format) => ({ format, at: part.search(format.signature) }));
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

function gapsIn({ call, time, band, mode, unreadable }: Qso): Finding[] {
  const text = (field: 'time' | 'band' | 'mode') => ({ text: quoted(unreadable?.[field] ?? '') });
  return [
    !call && error('call-unreadable'),
    time === null && error('time-unreadable', text('time')),
    band === null && error('band-unreadable', text('band')),
    mode === null && unreadable?.mode !== undefined && warning('mode-unreadable', text('mode')),
  ].filter((finding) => finding !== false);
}

/** Knows the format by content. Throws a `FileRejectedError` for what is no log or is too large, and nothing else. */
export function readLog({ name, bytes }: LogFile, onProgress?: (share: number) => void): Reading {
  rejectIfTooLarge(name, bytes.length);
  const { text: whole, guessedCodePage } = decode(withoutTransferEncoding(bytes));
  const text = withoutReplyMarks(whole);
  if (!/\S/.test(text)) throw new FileRejectedError(error('file-empty', { file: name }));
  if (WRAPPED.test(text)) throw new FileRejectedError(error('file-not-text', { file: name }));
  const format = firstSignature(text)?.format;
  if (!format) throw new FileRejectedError(error('file-no-log', { file: name, formats: READABLE_NAMES }));

  const context = new ParseContext(name, onProgress);
  if (guessedCodePage) context.add(note('code-page-guessed', { name: guessedCodePage }));
  const log = assignPresent(format.read(text, context), { unreadLines: context.unreadLines });
  log.station.call = normaliseCall(log.station.call);
  for (const qso of log.qsos) {
    qso.call = normaliseCall(qso.call);
    if (qso.isVoid || (qso.call && qso.time !== null && qso.band && qso.mode)) continue;
    for (const finding of gapsIn(qso)) context.add({ ...finding, qso });
  }
  onProgress?.(1);
  return { format: format.id, log, findings: context.findings };
}
