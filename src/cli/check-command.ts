import { checkFiles } from '../checking/check-log';
import { fixPreviews } from '../checking/fix-all';
import { fixPhrase } from '../checking/fixes';
import { entryJson, findingJson } from '../checking/report-json';
import { loadContests } from '../contests';
import { isError } from '../texts/finding';
import { formatCheckedLog, formatSummary } from './check-report';
import { logsAt } from './files';
import { ENTRY_OPTIONS, overridesFrom, parseOptions, STATION_OPTIONS, stationFrom, UsageError } from './options';
import { describe, EXIT, phraseText, print, printError, printJson, t } from './terminal';

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseOptions(args, {
    ...ENTRY_OPTIONS,
    ...STATION_OPTIONS,
    json: { type: 'boolean' },
    brief: { type: 'boolean' },
  });
  const overrides = { ...(await overridesFrom(values)), station: stationFrom(values) };
  if (positionals.length === 0) throw new UsageError(t('cli.no-files'));
  const { files, rejected: unopened } = await logsAt(positionals);
  const contests = await loadContests();
  const { checked, rejected } = checkFiles(contests, files, { ...overrides, now: Date.now() });
  const unusable = [...unopened, ...rejected];

  if (values.json) {
    printJson({
      entries: checked.map((log) => ({
        ...entryJson(log),
        fixes: fixPreviews(contests, log).map(({ fix, score }) => ({
          code: fix.kind,
          message: phraseText(fixPhrase(fix)),
          score,
        })),
      })),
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
