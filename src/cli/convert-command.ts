import { existsSync, fstatSync, mkdirSync, readFileSync, statSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { checkLog } from '../checking/check-log';
import { needsRules } from '../checking/checked-log';
import { fixAll } from '../checking/fix-all';
import { fixPhrase } from '../checking/fixes';
import { recognise, unscored } from '../checking/recognise';
import { isGeneralLog } from '../checking/sessions';
import { splitEntries } from '../checking/split';
import { loadContests } from '../contests';
import { convertInPieces, type WrittenFile } from '../export';
import { FORMAT_IDS, FORMATS, formatOf } from '../formats';
import type { LogFile } from '../formats/format';
import { readLog } from '../formats/read';
import { dayOf } from '../radio/time';
import { FileRejectedError, isError, sourceOf } from '../texts/finding';
import { causeOf, logsAt } from './files';
import { ENTRY_OPTIONS, overridesFrom, parseOptions, STATION_OPTIONS, stationFrom, UsageError } from './options';
import { describe, EXIT, phraseText, print, printError, t } from './terminal';

/** By device and inode, because links and case-blind file systems give one file many names. */
function isSameFile(path: string, other: string): boolean {
  const [a, b] = [path, other].map((name) =>
    name === '-' ? fstatSync(0, { bigint: true }) : statSync(name, { bigint: true, throwIfNoEntry: false }),
  );
  return a !== undefined && a.dev === b?.dev && a.ino === b.ino;
}

function holdsAlready(path: string, { pieces }: WrittenFile): boolean {
  const stored = readFileSync(path);
  let at = 0;
  for (const piece of pieces()) {
    if (stored.toString('latin1', at, at + piece.length) !== piece) return false;
    at += piece.length;
  }
  return at === stored.length;
}

/** Organisers want the same name every month, so a file in the way may well be another night's log. */
function obstacleAt(path: string, file: WrittenFile, input: LogFile, mayReplace: boolean): string | undefined {
  if (!existsSync(path)) return undefined;
  // What comes through a pipe has no name, so it is known by its content.
  if (isSameFile(path, input.name) || (input.name === '-' && readFileSync(path).equals(input.bytes)))
    return t('cli.would-overwrite-input', { path });
  return mayReplace || holdsAlready(path, file) ? undefined : t('cli.would-overwrite', { path });
}

async function save(files: WrittenFile[], folder: string, input: LogFile, mayReplace: boolean): Promise<boolean> {
  try {
    const obstacles = files.flatMap((file) => obstacleAt(join(folder, file.name), file, input, mayReplace) ?? []);
    for (const obstacle of obstacles) printError(obstacle);
    if (obstacles.length > 0) return false;
    mkdirSync(folder, { recursive: true });
    for (const { name, pieces } of files) {
      await writeFile(join(folder, name), pieces());
      print(join(folder, name));
    }
    return true;
  } catch (cause) {
    printError(t('cli.not-written', { path: folder, cause: causeOf(cause) }));
    return false;
  }
}

/** What the written file would no longer show, besides the faults of reading. */
const TOLD_BY_CONVERT =
  /^(session-taken|session-missed|site-contradicted|values-assumed|category-|overlay-|my-call-|two-own-sites|station-overridden|date-assumed|line-unreadable|title-read|heading-|minutes-or-serial)/;

/** The organiser wants the same name for every session, so a later one gets a number. */
const withDistinctNames = (files: WrittenFile[]): WrittenFile[] =>
  files.map((file, at) => {
    const earlier = files.slice(0, at).filter(({ name }) => name === file.name).length;
    return earlier > 0 ? { ...file, name: file.name.replace(/\.\w+$/, ` (${earlier + 1})$&`) } : file;
  });

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseOptions(args, {
    ...ENTRY_OPTIONS,
    ...STATION_OPTIONS,
    to: { type: 'string' },
    out: { type: 'string' },
    fix: { type: 'boolean' },
    force: { type: 'boolean' },
  });
  const overrides = { ...(await overridesFrom(values)), station: stationFrom(values), today: dayOf(Date.now()) };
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
  const contests = await loadContests();
  const told: string[] = [];
  const staysWhole = isGeneralLog(file) && formatOf(format).holdsGeneralLogs && !overrides.day;
  const checked = (staysWhole ? [file] : splitEntries(contests, file, overrides)).map((part) => {
    const start = { file: part, overrides };
    const { edited, applied, undecided } = values.fix
      ? fixAll(contests, start)
      : { edited: start, applied: [], undecided: [] };
    told.push(...applied.map((fix) => t('cli.fixed', { fix: phraseText(fixPhrase(fix)) })));
    told.push(...undecided.map((fix) => t('cli.not-fixed', { fix: phraseText(fixPhrase(fix)) })));
    const recognised = recognise(contests, edited.file, edited.overrides);
    if (overrides.day && !recognised.entry)
      throw new UsageError(t('cli.no-such-session', { file: input, day: overrides.day }));
    if (needsRules(recognised)) throw new UsageError(t('cli.needs-rules', { file: input }));
    // A general log is converted whole, unless the user picks a session from it.
    const isUnasked = recognised.leftAside && !overrides.day && !overrides.rules && applied.length === 0;
    return checkLog(isUnasked ? unscored(file) : recognised);
  });
  const findings = checked.flatMap((entry) => entry.findings);
  const converted = checked.map(({ log, card }) => convertInPieces(log, card?.rules ?? null, format, card));
  const files = withDistinctNames(converted.flatMap((one) => one.files));
  const losses = converted.flatMap((one) => one.losses);
  if (values.out === undefined) {
    if (files.length > 1 && !FORMATS[format].canBeJoined)
      throw new UsageError(t('cli.needs-folder', { count: files.length }));
    for (const { pieces } of files) for (const piece of pieces()) process.stdout.write(piece);
  } else if (!(await save(files, values.out, { ...source, name: input }, values.force ?? false))) return EXIT.unusable;

  for (const line of told) printError(`${file.name}: ${line}`);
  const onReading = new Set(file.findings.filter(({ severity }) => severity !== 'note').map(({ code }) => code));
  const doubts = findings.filter(({ code }) => onReading.has(code) || TOLD_BY_CONVERT.test(code));
  for (const finding of [...doubts, ...losses]) {
    const line = sourceOf(finding)?.line;
    printError(`${file.name}${line ? `:${line}` : ''}: ${describe(finding)}`);
  }
  const count = findings.filter(isError).length;
  if (count > 0) printError(t('cli.converted-with-errors', { file: input, count }));
  return count > 0 ? EXIT.logHasErrors : EXIT.clean;
}
