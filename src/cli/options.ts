import { type ParseArgsConfig, parseArgs } from 'node:util';
import { ALL_EDITIONS, editionById, loadKmContests } from '../contests';
import type { EntryOverrides } from '../contests/contest';
import { looksLikeCall } from '../radio/call-sign';
import { parseCanton } from '../radio/canton';
import { normaliseWord, parseLocator } from '../radio/exchange';
import { subsquareOf } from '../radio/locator';
import { dayOf, parseDate } from '../radio/time';
import { t } from './terminal';

/** Ends the command with its message and exit status 2. */
export class UsageError extends Error {}

type Options = NonNullable<ParseArgsConfig['options']>;

export async function ruleIds(): Promise<string> {
  await loadKmContests();
  return ALL_EDITIONS.map(({ id }) => id).join(', ');
}

/** The options by which a user says what a log is entered as. */
export const ENTRY_OPTIONS = {
  rules: { type: 'string' },
  category: { type: 'string' },
  session: { type: 'string' },
} satisfies Options;

/** The own station, for a file that does not state it. */
export const STATION_OPTIONS = {
  call: { type: 'string' },
  locator: { type: 'string' },
  canton: { type: 'string' },
} satisfies Options;

export function stationFrom(values: { [Name in keyof typeof STATION_OPTIONS]?: string }): EntryOverrides['station'] {
  const parsed = (name: keyof typeof STATION_OPTIONS, example: string, parse: (text: string) => string | null) => {
    const text = values[name];
    const value = text === undefined ? undefined : parse(normaliseWord(text));
    if (value === null) throw new UsageError(t('cli.bad-value', { option: `--${name}`, example, value: text ?? '' }));
    return value;
  };
  return {
    call: parsed('call', 'HB9XYZ/P', (call) => (looksLikeCall(call) ? call : null)),
    locator: parsed('locator', 'JN47FB', (locator) => subsquareOf(parseLocator(locator) ?? '')),
    canton: parsed('canton', 'SZ', parseCanton),
  };
}

export function parseOptions<Known extends Options>(
  args: string[],
  options: Known,
): ReturnType<typeof parseArgs<{ args: string[]; options: Known; allowPositionals: true }>> {
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (cause) {
    // Node's first sentence names the option; the rest is advice for programmers.
    throw new UsageError(`${(cause as Error).message.split(/\.\s|\.$/)[0]}.`);
  }
}

/** The id of the edition that `--rules` names. A contest file becomes one for this run. */
async function editionNamed(rules: string): Promise<string> {
  const choices = await ruleIds();
  if (editionById(rules.toLowerCase())) return rules.toLowerCase();
  if (/[./\\]/.test(rules)) return (await import('./contest-file')).useContestFile(rules);
  throw new UsageError(t('cli.bad-choice', { option: '--rules', value: rules, choices: `${choices}, FILE.json` }));
}

export async function overridesFrom({
  rules,
  category,
  session,
}: { [Name in keyof typeof ENTRY_OPTIONS]?: string }): Promise<EntryOverrides> {
  const edition = rules === undefined ? undefined : await editionNamed(rules);
  const midnight = session === undefined ? undefined : parseDate(session);
  if (midnight === null) throw new UsageError(t('cli.bad-day', { value: session ?? '' }));
  return { rules: edition, category, day: midnight === undefined ? undefined : dayOf(midnight) };
}
