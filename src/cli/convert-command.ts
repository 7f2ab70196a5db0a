import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkLog } from '../checking/check-log';
import { recognise, unscored } from '../checking/recognise';
import { loadContests } from '../contests';
import { convertLog, type ExportedFile } from '../export';
import { FORMAT_IDS, readableFormat } from '../formats';
import { readLog } from '../formats/read';
import { FileRejectedError, isError, sourceOf } from '../texts/finding';
import { causeOf, logsAt } from './files';
import { ENTRY_OPTIONS, overridesFrom, parseOptions, UsageError } from './options';
import { describe, EXIT, print, printError, t } from './terminal';

/** By device and inode, because links and case-blind file systems give one file many names. */
function isSameFile(path: string, other: string): boolean {
  const [a, b] = [path, other].map((name) => statSync(name, { bigint: true, throwIfNoEntry: false }));
  return a !== undefined && a.dev === b?.dev && a.ino === b.ino;
}

/** Organisers want the same name every month, so a file in the way may well be another night's log. */
function obstacleAt(path: string, text: string, input: string, mayReplace: boolean): string | undefined {
  if (!existsSync(path)) return undefined;
  if (isSameFile(path, input)) return t('cli.would-overwrite-input', { path });
  const isSame = statSync(path).size === text.length && readFileSync(path, 'utf8') === text;
  return mayReplace || isSame ? undefined : t('cli.would-overwrite', { path });
}

function save(files: ExportedFile[], folder: string, input: string, mayReplace: boolean): boolean {
  try {
    const obstacles = files.flatMap(({ name, text }) => obstacleAt(join(folder, name), text, input, mayReplace) ?? []);
    for (const obstacle of obstacles) printError(obstacle);
    if (obstacles.length > 0) return false;
    mkdirSync(folder, { recursive: true });
    for (const { name, text } of files) {
      writeFileSync(join(folder, name), text);
      print(join(folder, name));
    }
    return true;
  } catch (cause) {
    printError(t('cli.not-written', { path: folder, cause: causeOf(cause) }));
    return false;
  }
}

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseOptions(args, {
    ...ENTRY_OPTIONS,
    to: { type: 'string' },
    out: { type: 'string' },
    force: { type: 'boolean' },
  });
  const overrides = overridesFrom(values);
  const [input, another] = positionals;
  if (input === undefined || another !== undefined) throw new UsageError(t('cli.one-file'));
  const [format, choices] = [FORMAT_IDS.find((id) => id === values.to?.toLowerCase()), FORMAT_IDS.join(', ')];
  if (values.to === undefined) throw new UsageError(t('cli.no-format', { choices }));
  if (!format) throw new UsageError(t('cli.bad-choice', { option: '--to', value: values.to, choices }));

  const {
    files: [source, second],
    rejected: [unopened],
  } = await logsAt([input]);
  if (unopened) throw new FileRejectedError(unopened.finding);
  if (!source || second) throw new UsageError(t('finding.several-logs', { file: input }));
  const file = { ...readLog(source), name: source.name };
  const recognised = recognise(await loadContests(), file, overrides);
  if (overrides.day && !recognised.entry)
    throw new UsageError(t('cli.no-such-session', { file: input, day: overrides.day }));
  // A general log is converted whole, unless the user picks a session from it.
  const isUnasked = recognised.leftAside && !overrides.day && !overrides.rules;
  const { log, card, findings } = checkLog(isUnasked ? unscored(file) : recognised);

  const { files, losses } = convertLog(log, card?.rules ?? null, format);
  if (values.out === undefined) {
    if (files.length > 1 && !readableFormat(format)?.canBeJoined)
      throw new UsageError(t('cli.needs-folder', { count: files.length }));
    for (const { text } of files) process.stdout.write(text);
  } else if (!save(files, values.out, input, values.force ?? false)) return EXIT.unusable;

  const doubts = file.findings.filter(({ severity }) => severity !== 'note');
  const leftAside = findings.filter(({ code }) => code === 'session-taken');
  for (const finding of [...leftAside, ...doubts, ...losses]) {
    const line = sourceOf(finding)?.line;
    printError(`${file.name}${line ? `:${line}` : ''}: ${describe(finding)}`);
  }
  const count = findings.filter(isError).length;
  if (count > 0) printError(t('cli.converted-with-errors', { file: input, count }));
  return count > 0 ? EXIT.logHasErrors : EXIT.clean;
}
