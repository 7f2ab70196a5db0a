import { checkFiles } from '../checking/check-log';
import { entryJson, findingJson } from '../checking/report-json';
import { loadContests } from '../contests';
import { isError } from '../texts/finding';
import { formatCheckedLog, formatSummary } from './check-report';
import { logsAt } from './files';
import { ENTRY_OPTIONS, overridesFrom, parseOptions, UsageError } from './options';
import { describe, EXIT, print, printError, printJson, t } from './terminal';

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseOptions(args, {
    ...ENTRY_OPTIONS,
    json: { type: 'boolean' },
    brief: { type: 'boolean' },
  });
  const overrides = overridesFrom(values);
  if (positionals.length === 0) throw new UsageError(t('cli.no-files'));
  const { files, rejected: unopened } = await logsAt(positionals);
  const { checked, rejected } = checkFiles(await loadContests(), files, { ...overrides, now: Date.now() });
  const unusable = [...unopened, ...rejected];

  if (values.json) {
    printJson({
      entries: checked.map(entryJson),
      refused: unusable.map(({ file, finding }) => ({ ...findingJson(finding), file })),
    });
  } else if (checked.length > 0) {
    const reports = checked.map((log) => formatCheckedLog(log, { listsQsos: !values.brief }));
    print([...reports, ...(checked.length > 1 ? [formatSummary(checked)] : [])].join('\n\n\n'));
  }
  for (const { finding } of unusable) printError(describe(finding));
  if (unusable.length > 0) return EXIT.unusable;
  return checked.some(({ findings }) => findings.some(isError)) ? EXIT.logHasErrors : EXIT.clean;
}
