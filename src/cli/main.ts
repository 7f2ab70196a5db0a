import { FORMAT_IDS, READABLE_NAMES } from '../formats';
import { PROGRAM } from '../formats/plain-text';
import { FileRejectedError } from '../texts/finding';
import { ruleIds, UsageError } from './options';
import { describe, EXIT, phraseText, print, printError, t } from './terminal';

const COMMANDS = ['serve', 'check', 'convert', 'results'] as const;

const commandNamed = (name: string | undefined) => COMMANDS.find((command) => command === name);

async function printHelp(name: string | undefined): Promise<number> {
  const command = commandNamed(name);
  const values = { formats: READABLE_NAMES, formatIds: FORMAT_IDS.join('|') };
  const parts = (command ? [command] : COMMANDS).map((each) => phraseText({ key: `cli.help-${each}`, values }));
  const rules = command === 'serve' ? [] : [t('cli.help-rules', { ids: await ruleIds() }), t('cli.help-exit')];
  print([...(command ? [] : [t('cli.help')]), ...parts, ...rules].join('\n\n'));
  return EXIT.clean;
}

async function main([name, ...args]: string[]): Promise<number> {
  const isHelp = (word: string | undefined) => word === '--help' || word === '-h';
  if (name === 'help' || isHelp(name)) return printHelp(args[0]);
  if (name === '--version' || name === '-v') {
    print(PROGRAM.version);
    return EXIT.clean;
  }
  const [command, choices] = [commandNamed(name), COMMANDS.join(', ')];
  if (!command) throw new UsageError(name ? t('cli.bad-command', { name, choices }) : t('cli.no-command', { choices }));
  if (args.some(isHelp)) return printHelp(command);
  const { run }: { run(args: string[]): Promise<number> } = await import(`./${command}-command.ts`);
  return run(args);
}

// A reader such as `head` may stop listening. The exit status still tells about the logs.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (failure: NodeJS.ErrnoException) => {
    if (failure.code === 'EPIPE') return;
    if (stream === process.stdout) printError(failure.message);
    process.exit(EXIT.unusable);
  });
}

// The status is set and not forced, because `process.exit` would cut long output short.
try {
  process.exitCode = await main(process.argv.slice(2));
} catch (failure) {
  const { code, message } = failure as NodeJS.ErrnoException;
  const isUsage = failure instanceof UsageError || code?.startsWith('ERR_PARSE_ARGS');
  if (failure instanceof FileRejectedError) printError(describe(failure.finding));
  else if (failure instanceof AggregateError) failure.errors.forEach(printError);
  else printError(isUsage ? `${message} ${t('cli.see-help')}` : message);
  process.exitCode = EXIT.unusable;
}
