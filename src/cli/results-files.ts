import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { entrantReport } from '../results/entrant-report';
import { PUBLISHED_AS, published } from '../results/publish/files';
import { confirmationMail, type Mail, receiptFor, reportText, safeFileName } from '../results/publish/messages';
import type { Results } from '../results/results';
import type { Entrant } from '../results/season';
import { causeOf } from './files';
import { t, translator } from './terminal';

function write(path: string, text: string): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  } catch (cause) {
    throw new Error(t('cli.not-written', { path, cause: causeOf(cause) }));
  }
}

export function writeResults(folder: string, results: Results, entrants: Entrant[]): void {
  for (const kind of PUBLISHED_AS) write(join(folder, `results.${kind}`), published(results, kind, translator, 'en'));
  for (const entrant of entrants)
    write(join(folder, 'reports', `${safeFileName(entrant.key)}.txt`), reportText(entrantReport(entrant), translator));
}

/** Mail programs open a message marked as unsent for sending. */
const draftOf = ({ to, subject, body }: Mail): string =>
  [
    `To: ${to}`,
    `Subject: ${subject.replace(/[^ -~]/g, '?')}`,
    'X-Unsent: 1',
    'MIME-Version: 1.0',
    'Content-Type: text/plain; charset=utf-8',
    'Content-Transfer-Encoding: 8bit',
    '',
    ...body.split('\n'),
    '',
  ].join('\r\n');

export function writeMails(folder: string, entrants: Entrant[]): void {
  for (const entrant of entrants)
    write(join(folder, `${safeFileName(entrant.key)}.eml`), draftOf(confirmationMail(receiptFor(entrant), translator)));
}
