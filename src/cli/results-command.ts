import { setFlagsFromString } from 'node:v8';
import { findingJson } from '../checking/report-json';
import { baseCall } from '../radio/call-sign';
import { loadCountries } from '../radio/country';
import { isError } from '../radio/finding';
import { faultsOf } from '../results/cross-check/own-faults';
import { USUAL_TOLERANCE_MINUTES } from '../results/decisions';
import type { Unused } from '../results/intake/received';
import { entrantJson } from '../results/publish/entrant-json';
import { resultsJson } from '../results/publish/json';
import { chaptersOf, figureLines } from '../results/publish/tables';
import { type Results, resultsOf } from '../results/results';
import { type Entrant, seasonOf, standingOf } from '../results/season';
import { takeInAll } from './mailbox';
import { insistedBy, parseOptions, UsageError } from './options';
import { writeMails, writeResults } from './results-files';
import { complain, describe, EXIT, print, printEntriesAsJson, t, table, wording } from './terminal';

const MOST_TOLERANCE_MINUTES = 1440;

function toleranceIn(text = String(USUAL_TOLERANCE_MINUTES)): number {
  if (/^\d+$/.test(text) && Number(text) <= MOST_TOLERANCE_MINUTES) return Number(text);
  throw new UsageError(t('cli.bad-tolerance', { value: text, most: MOST_TOLERANCE_MINUTES }));
}

function resultsText(results: Results): string[] {
  return chaptersOf(results, wording).flatMap(({ title, night, tables }) => [
    [title, '='.repeat(title.length), ...(night ? figureLines(night, wording) : [])].join('\n'),
    ...tables.map(({ title, columns, rows }) => {
      const cells = rows.map((row) => row.map((cell) => cell ?? ''));
      return [title, ...table(cells, columns)].join('\n');
    }),
  ]);
}

/** What the manager should look at before publishing. */
function attentionLines(entrants: Entrant[]): string[] {
  return entrants.flatMap((entrant) => {
    const { entry, sheet } = entrant;
    const standing = standingOf(entrant);
    const notes = [
      ...(standing === 'ranked' ? [] : [t(`standing.${standing}`)]),
      ...(sheet ? faultsOf(sheet) : []).map(describe),
    ];
    return notes.map((text) => `${entry.day} ${entry.category} ${entry.station.call}: ${text}`);
  });
}

const unusedLine = ({ file, finding }: Unused): string =>
  finding.values.file === file ? describe(finding) : `${file}: ${describe(finding)}`;

const hasErrors = ({ findings, card }: Entrant): boolean =>
  findings.some(isError) ||
  card.review.findings.some(isError) ||
  card.verdicts.some(({ status }) => status === 'invalid');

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
  const insisted = insistedBy(values);
  const policy = {
    crossChecks: values['cross-check'] ?? false,
    toleranceMinutes: toleranceIn(values.tolerance),
    acceptsLate: values['accept-late'],
    clubCalls: values.club?.map((call) => baseCall(call.toUpperCase())),
  };
  if (positionals.length === 0) throw new UsageError(t('cli.no-files'));
  // Nearly all that is read stays in use, so collecting garbage each time the heap has doubled finds none.
  setFlagsFromString('--heap-growing-percent=2000');
  await loadCountries();
  const taken = await takeInAll(positionals, insisted, [values.out ?? [], values.mails ?? []].flat());
  if (taken.length === 0) throw new UsageError(t('cli.empty-folder', { path: positionals.join(', ') }));
  const { nights, unused } = seasonOf(taken, policy);
  const entrants = nights.flatMap((night) => night.entrants);
  const results = resultsOf(nights);
  const unusable = unused.filter(({ finding }) => isError(finding));

  if (values.json) {
    printEntriesAsJson(entrants, entrantJson, {
      ...resultsJson(results, wording),
      unused: unused.map(({ file, finding }) => ({ ...findingJson(finding), file })),
    });
  } else if (entrants.length > 0) {
    const listed = (title: string, lines: string[]) => (lines.length > 0 ? [[title, ...lines].join('\n')] : []);
    const setAside = unused.filter(({ finding }) => !isError(finding)).map(unusedLine);
    const afterword = [...listed(t('desk.attention'), attentionLines(entrants)), ...listed(t('desk.unused'), setAside)];
    print([...resultsText(results), ...afterword].join('\n\n'));
  }
  for (const file of unusable) complain(unusedLine(file));
  if (values.out && entrants.length > 0) writeResults(values.out, results, entrants);
  if (values.mails) writeMails(values.mails, entrants);
  if (unusable.length > 0) return EXIT.unusable;
  return entrants.some(hasErrors) ? EXIT.logHasErrors : EXIT.clean;
}
