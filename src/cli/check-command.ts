import { checkFiles } from '../checking/check-files';
import { entryJson, findingJson } from '../checking/report-json';
import { loadCountries } from '../radio/country';
import { isError } from '../radio/finding';
import { reportOn, summaryOf } from './check-report';
import { openFiles } from './files';
import { ENTRY_OPTIONS, insistedBy, parseOptions, UsageError } from './options';
import { complain, describe, EXIT, print, printJson, t } from './terminal';

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseOptions(args, {
    ...ENTRY_OPTIONS,
    json: { type: 'boolean' },
    brief: { type: 'boolean' },
  });
  const insisted = insistedBy(values);
  if (positionals.length === 0) throw new UsageError(t('cli.no-files'));
  await loadCountries();
  const { files, unopened } = await openFiles(positionals);
  const { checked, refused } = checkFiles(files, { ...insisted, now: Date.now() });
  const unusable = [...unopened, ...refused];

  if (values.json) {
    printJson({
      entries: checked.map(entryJson),
      refused: unusable.map(({ file, finding }) => ({ ...findingJson(finding), file })),
    });
  } else if (checked.length > 0) {
    const reports = checked.map((log) => reportOn(log, { listsQsos: !values.brief }));
    print([...reports, ...(checked.length > 1 ? [summaryOf(checked)] : [])].join('\n\n\n'));
  }
  for (const { finding } of unusable) complain(describe(finding));
  if (unusable.length > 0) return EXIT.unusable;
  return checked.some(({ findings }) => findings.some(isError)) ? EXIT.logHasErrors : EXIT.clean;
}
