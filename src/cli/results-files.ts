import { fstatSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { entrantReport } from '../results/entrant-report';
import { PUBLISHED_AS, published } from '../results/publish/files';
import { confirmationMail, fileNamesOf, type Mail, receiptFor, reportText } from '../results/publish/messages';
import type { Results } from '../results/results';
import type { Entrant } from '../results/season';
import { causeOf } from './files';
import type { ProgressLine } from './results-progress';
import { t, translator } from './terminal';

function write(path: string, text: string): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  } catch (cause) {
    throw new Error(t('cli.not-written', { path, cause: causeOf(cause) }));
  }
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

/** The name and the start of each kind of file that the command saves. */
const OWN_OUTPUT: [name: RegExp, start: RegExp][] = [
  [/^results\.html$/, /^<!doctype html>\n<html lang="en"><head>.*<title>Contest results</],
  [/^results\.json$/, /^\{\n {2}"sessions": \[/],
  [/^results\.csv$/, /^\ufeff(.+;.+\r?\n"?(Place|Category)"?;|\s*$)/],
  [/^\d{4}-\d\d-\d\d_.+\.txt$/, /^.+: .+, \d{4}-\d\d-\d\d, .*\n(.*\n){1,4}Score: \d/],
  [/^\d{4}-\d\d-\d\d_.+\.eml$/, /^To: .*\r\nSubject: .*\r\nX-Unsent: 1\r\n/],
];

/** Known by name and content, so that a log with such a name is never taken for one. */
export function isOwnOutput(path: string): boolean {
  const start = OWN_OUTPUT.find(([name]) => name.test(basename(path)))?.[1];
  try {
    return start?.test(readFileSync(path, 'utf8')) ?? false;
  } catch {
    return false;
  }
}

/** The same for every path and link that leads to one file. `-` is standard input. */
function identityOf(path: string): string | null {
  try {
    const { dev, ino } = path === '-' ? fstatSync(0, { bigint: true }) : statSync(path, { bigint: true });
    return `${dev} ${ino}`;
  } catch {
    return null;
  }
}

/** Each text is made when it is written, so that a large session is never held twice. */
type Outputs = Map<string, () => string>;

function refuseToOverwrite(inputs: string[], outputs: Outputs): void {
  const read = new Set(inputs.flatMap((path) => identityOf(path) ?? []));
  const path = [...outputs.keys()].find((output) => read.has(identityOf(output) ?? ''));
  if (path) throw new Error(t('cli.output-is-input', { path }));
}

/** Deletes the reports or mails that an earlier run saved for entries that are gone. */
function removeOutdated(folder: string, extension: string, outputs: Outputs): void {
  for (const name of readdirSync(folder)) {
    const path = join(folder, name);
    if (name.endsWith(extension) && !outputs.has(path) && isOwnOutput(path)) rmSync(path);
  }
}

interface SaveOptions {
  out?: string;
  mails?: string;
  /** The paths of the files that were read. */
  inputs: string[];
  progress: ProgressLine;
}

/** Saves nothing if one of the files would replace an input. */
export function saveResults(
  results: Results,
  entrants: Entrant[],
  { out, mails, inputs, progress }: SaveOptions,
): void {
  if (!out && !mails) return;
  const outputs: Outputs = new Map();
  const names = fileNamesOf(entrants.map(({ key }) => key));
  if (out)
    for (const kind of PUBLISHED_AS)
      outputs.set(join(out, `results.${kind}`), () => published(results, kind, translator, 'en'));
  for (const entrant of entrants) {
    const name = names.get(entrant.key);
    if (out) outputs.set(join(out, 'reports', `${name}.txt`), () => reportText(entrantReport(entrant), translator));
    if (mails)
      outputs.set(join(mails, `${name}.eml`), () => draftOf(confirmationMail(receiptFor(entrant), translator)));
  }
  refuseToOverwrite(inputs, outputs);
  try {
    for (const [index, [path, textOf]] of [...outputs].entries()) {
      progress.show(t('cli.progress-saving', { count: index + 1, total: outputs.size }));
      write(path, textOf());
    }
  } finally {
    progress.clear();
  }
  if (out) removeOutdated(join(out, 'reports'), '.txt', outputs);
  if (mails) removeOutdated(mails, '.eml', outputs);
}
