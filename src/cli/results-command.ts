import { findingJson } from '../checking/report-json';
import { loadContests } from '../contests';
import type { EntryOverrides } from '../contests/contest';
import type { ReceivedFile, RejectedFile } from '../intake/files';
import { unpack } from '../intake/unpack';
import { baseCall } from '../radio/call-sign';
import { attentionIn } from '../results/attention';
import { type AttentionItem, attentionText } from '../results/attention/item';
import { DEFAULT_TOLERANCE_MINUTES } from '../results/decisions';
import { attentionJson, entrantJson, resultsJson } from '../results/publish/json';
import { figureLines, tableGroupsOf } from '../results/publish/tables';
import { type Results, resultsOf } from '../results/results';
import { type Entrant, isListed, seasonOf, standingOf } from '../results/season';
import { isOtherMail, readSubmission, type Submission } from '../results/submissions';
import { isError } from '../texts/finding';
import { filesAt } from './files';
import { overridesFrom, parseOptions, UsageError } from './options';
import { isOwnOutput, saveResults } from './results-files';
import { type ProgressLine, progressLine } from './results-progress';
import { describe, EXIT, print, printEntriesAsJson, printError, t, table, translator } from './terminal';

const MAX_TOLERANCE_MINUTES = 1440;

function toleranceIn(text = String(DEFAULT_TOLERANCE_MINUTES)): number {
  if (/^\d+$/.test(text) && Number(text) <= MAX_TOLERANCE_MINUTES) return Number(text);
  throw new UsageError(t('cli.bad-tolerance', { value: text, most: MAX_TOLERANCE_MINUTES }));
}

function resultsText(results: Results): string[] {
  return tableGroupsOf(results, translator).flatMap(({ title, night, tables }) => [
    [title, '='.repeat(title.length), ...(night ? figureLines(night, translator) : [])].join('\n'),
    ...tables.map(({ title, columns, rows }) => {
      const cells = rows.map((row) => row.map((cell) => cell ?? ''));
      return [title, ...table(cells, columns)].join('\n');
    }),
  ]);
}

function attentionLine(item: AttentionItem): string {
  const { date, category, call, files } = item;
  const text = attentionText(item, translator);
  return call ? `${date} ${category} ${call}: ${text} (${files.join(', ')})` : `${files.join(', ')}: ${text}`;
}

function unrankedLines(entrants: Entrant[]): string[] {
  return entrants.flatMap((entrant) => {
    const { day, category, station } = entrant.entry;
    const standing = standingOf(entrant);
    return standing === 'ranked' ? [] : `${day} ${category} ${station.call}: ${t(`standing.${standing}`)}`;
  });
}

const unusedLine = ({ file, finding }: RejectedFile): string =>
  finding.values.file === file ? describe(finding) : `${file}: ${describe(finding)}`;

const hasErrors = ({ findings, card }: Entrant): boolean =>
  findings.some(isError) ||
  card.review.findings.some(isError) ||
  card.scoredQsos.some(({ status }) => status === 'invalid');

interface Input {
  taken: (Submission | RejectedFile)[];
  /** The files that were read. */
  paths: string[];
}

/** What an earlier run has saved is passed over. Everything else is read, also in a folder that is written to. */
async function readInput(positionals: string[], overrides: EntryOverrides, progress: ProgressLine): Promise<Input> {
  const contests = await loadContests();
  const input: Input = { taken: [], paths: [] };
  const take = (one: Submission | RejectedFile, source?: ReceivedFile) => {
    if (!isOtherMail(one, source)) input.taken.push(one);
    progress.show(t('cli.progress-reading', { count: input.taken.length }));
  };
  for (const given of filesAt(positionals)) {
    const path = 'finding' in given ? given.file : given.name;
    if (isOwnOutput(path)) continue;
    input.paths.push(path);
    const { files, rejected } = await unpack(given);
    for (const file of rejected) take(file);
    for (const file of files) take(readSubmission(contests, file, overrides), file);
  }
  if (input.paths.length === 0) throw new UsageError(t('cli.empty-folder', { path: positionals.join(', ') }));
  return input;
}

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseOptions(args, {
    rules: { type: 'string' },
    'cross-check': { type: 'boolean' },
    tolerance: { type: 'string' },
    'accept-late': { type: 'boolean' },
    club: { type: 'string', multiple: true },
    json: { type: 'boolean' },
    out: { type: 'string' },
    mails: { type: 'string' },
  });
  const overrides = await overridesFrom(values);
  const policy = {
    crossChecks: values['cross-check'] ?? false,
    toleranceMinutes: toleranceIn(values.tolerance),
    acceptsLate: values['accept-late'],
    clubCalls: values.club?.map((call) => baseCall(call.toUpperCase())),
  };
  if (positionals.length === 0) throw new UsageError(t('cli.no-files'));
  const progress = progressLine();
  const { taken, paths } = await readInput(positionals, overrides, progress).finally(progress.clear);
  const season = seasonOf(taken, policy, (share) =>
    progress.show(t('cli.progress-checking', { percent: Math.round(share * 100) })),
  );
  const { nights, unused } = season;
  const entrants = nights.flatMap((night) => night.entrants);
  const results = resultsOf(nights);
  const attention = attentionIn(season, policy);
  const unusable = unused.filter(({ finding }) => isError(finding));
  const withErrors = entrants.filter(hasErrors).length;
  progress.clear();

  if (values.json) {
    printEntriesAsJson(entrants, entrantJson, {
      ...resultsJson(results, translator),
      unused: unused.map(({ file, finding }) => ({ ...findingJson(finding), file })),
      attention: attention.map((item) => attentionJson(item, translator)),
    });
  } else if (entrants.length > 0 || unusable.length === 0) {
    const listed = (title: string, lines: string[]) => (lines.length > 0 ? [[title, ...lines].join('\n')] : []);
    const setAside = unused.filter((file) => isListed(file) && !isError(file.finding));
    const parts = [
      ...(entrants.length > 0 ? resultsText(results) : [t('cli.no-logs')]),
      ...listed(t('manager.unranked'), unrankedLines(entrants)),
      ...listed(t('manager.unused'), setAside.map(unusedLine)),
      ...listed(t('manager.attention'), attention.map(attentionLine)),
      ...(attention.some(({ finding }) => finding.code === 'came-late') ? [t('cli.accept-late-hint')] : []),
      ...(attention.some(({ call }) => call) ? [t('cli.settle-hint')] : []),
      ...(!policy.crossChecks && entrants.length > nights.length ? [t('cli.cross-check-hint')] : []),
      ...(withErrors > 0 ? [t('cli.logs-with-errors', { count: withErrors })] : []),
    ];
    print(parts.join('\n\n'));
  }
  for (const file of unusable) printError(unusedLine(file));
  if (entrants.length > 0) saveResults(results, entrants, { ...values, inputs: paths, progress });
  if (unusable.length > 0) return EXIT.unusable;
  return withErrors > 0 ? EXIT.logHasErrors : EXIT.clean;
}
