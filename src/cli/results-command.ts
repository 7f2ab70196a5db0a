import { findingJson } from '../checking/report-json';
import { loadContests } from '../contests';
import type { RejectedFile } from '../intake/files';
import { unpack } from '../intake/unpack';
import { baseCall } from '../radio/call-sign';
import { faultsOf } from '../results/cross-check/own-faults';
import { DEFAULT_TOLERANCE_MINUTES } from '../results/decisions';
import { entrantJson, resultsJson } from '../results/publish/json';
import { figureLines, tableGroupsOf } from '../results/publish/tables';
import { type Results, resultsOf } from '../results/results';
import { type Entrant, seasonOf, standingOf } from '../results/season';
import { readSubmission, type Submission } from '../results/submissions';
import { isError } from '../texts/finding';
import { filesAt } from './files';
import { overridesFrom, parseOptions, UsageError } from './options';
import { writeMails, writeResults } from './results-files';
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

/** What the manager should look at before publishing. */
function attentionLines(entrants: Entrant[]): string[] {
  return entrants.flatMap((entrant) => {
    const { entry, crossCheck } = entrant;
    const standing = standingOf(entrant);
    const notes = [
      ...(standing === 'ranked' ? [] : [t(`standing.${standing}`)]),
      ...(crossCheck ? faultsOf(crossCheck) : []).map(describe),
    ];
    return notes.map((text) => `${entry.day} ${entry.category} ${entry.station.call}: ${text}`);
  });
}

const unusedLine = ({ file, finding }: RejectedFile): string =>
  finding.values.file === file ? describe(finding) : `${file}: ${describe(finding)}`;

const hasErrors = ({ findings, card }: Entrant): boolean =>
  findings.some(isError) ||
  card.review.findings.some(isError) ||
  card.scoredQsos.some(({ status }) => status === 'invalid');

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
  const overrides = overridesFrom(values);
  const policy = {
    crossChecks: values['cross-check'] ?? false,
    toleranceMinutes: toleranceIn(values.tolerance),
    acceptsLate: values['accept-late'],
    clubCalls: values.club?.map((call) => baseCall(call.toUpperCase())),
  };
  if (positionals.length === 0) throw new UsageError(t('cli.no-files'));
  const contests = await loadContests();
  const taken: (Submission | RejectedFile)[] = [];
  for (const given of filesAt(positionals, [values.out ?? [], values.mails ?? []].flat())) {
    const { files, rejected } = await unpack(given);
    taken.push(...rejected, ...files.map((file) => readSubmission(contests, file, overrides)));
  }
  if (taken.length === 0) throw new UsageError(t('cli.empty-folder', { path: positionals.join(', ') }));
  const { nights, unused } = seasonOf(taken, policy);
  const entrants = nights.flatMap((night) => night.entrants);
  const results = resultsOf(nights);
  const unusable = unused.filter(({ finding }) => isError(finding));

  if (values.json) {
    printEntriesAsJson(entrants, entrantJson, {
      ...resultsJson(results, translator),
      unused: unused.map(({ file, finding }) => ({ ...findingJson(finding), file })),
    });
  } else if (entrants.length > 0) {
    const listed = (title: string, lines: string[]) => (lines.length > 0 ? [[title, ...lines].join('\n')] : []);
    const setAside = unused.filter(({ finding }) => !isError(finding)).map(unusedLine);
    const notes = [
      ...listed(t('manager.attention'), attentionLines(entrants)),
      ...listed(t('manager.unused'), setAside),
    ];
    print([...resultsText(results), ...notes].join('\n\n'));
  }
  for (const file of unusable) printError(unusedLine(file));
  if (values.out && entrants.length > 0) writeResults(values.out, results, entrants);
  if (values.mails) writeMails(values.mails, entrants);
  if (unusable.length > 0) return EXIT.unusable;
  return entrants.some(hasErrors) ? EXIT.logHasErrors : EXIT.clean;
}
