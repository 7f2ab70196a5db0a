import { error, type Finding, note, Refusal, warning } from '../radio/finding';
import { bestBy } from '../radio/lists';
import type { Qso } from '../radio/qso';
import { decode } from './decode';
import type { LogFile, Reading } from './format';
import { assignPresent } from './header';
import { refuseIfTooLarge } from './limits';
import { withoutReplyMarks, withoutTransferEncoding } from './mail';
import { Notebook } from './notebook';
import { quoted } from './plain-text';
import { tidyCall } from './qso-values';
import { READERS, type ReadableFormat } from './readers';

/** Zip (and so Word and Excel), PDF, RTF and old Office files can hold the words of a log without being one. */
const WRAPPED = /^(PK\p{Cc}{2}|%PDF-|\{\\rtf|(ÐÏ|РП)\p{Cc})/u;

function formatOf(text: string): ReadableFormat | undefined {
  const formats = Object.keys(READERS) as ReadableFormat[];
  const firstIn = (part: string) =>
    bestBy(formats, (format) => {
      const at = part.search(READERS[format].sign);
      return at < 0 ? -Infinity : -at;
    });
  return firstIn(text.slice(0, 400)) ?? firstIn(text);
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

/** Knows the format by content. Throws a `Refusal` for what is no log or is too large, and nothing else. */
export function readLog({ name, bytes }: LogFile, onProgress?: (share: number) => void): Reading {
  refuseIfTooLarge(name, bytes.length);
  const { text: whole, guessedCodePage } = decode(withoutTransferEncoding(bytes));
  const text = withoutReplyMarks(whole);
  if (!/\S/.test(text)) throw new Refusal(error('file-empty', { file: name }));
  if (WRAPPED.test(text)) throw new Refusal(error('file-not-text', { file: name }));
  const format = formatOf(text);
  if (!format) throw new Refusal(error('file-no-log', { file: name }));

  const notebook = new Notebook(name, onProgress);
  if (guessedCodePage) notebook.add(note('code-page-guessed', { name: guessedCodePage }));
  const log = assignPresent(READERS[format].read(text, notebook), { unreadLines: notebook.unreadLines });
  log.station.call = tidyCall(log.station.call);
  for (const qso of log.qsos) {
    qso.call = tidyCall(qso.call);
    if (qso.isVoid || (qso.call && qso.time !== null && qso.band && qso.mode)) continue;
    for (const finding of gapsIn(qso)) notebook.add({ ...finding, qso });
  }
  onProgress?.(1);
  return { format, log, findings: notebook.findings };
}
