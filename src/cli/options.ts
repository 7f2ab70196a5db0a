import { type ParseArgsConfig, parseArgs } from 'node:util';
import { ALL_EDITIONS, editionById } from '../contests';
import type { EntryOverrides } from '../contests/contest';
import { dayOf, parseDate } from '../radio/time';
import { t } from './terminal';

/** Ends the command with its message and exit status 2. */
export class UsageError extends Error {}

type Options = NonNullable<ParseArgsConfig['options']>;

export const RULE_IDS = ALL_EDITIONS.map(({ id }) => id);

/** The options by which a user says what a log is entered as. */
export const ENTRY_OPTIONS = {
  rules: { type: 'string' },
  category: { type: 'string' },
  session: { type: 'string' },
} satisfies Options;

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

export function overridesFrom({
  rules,
  category,
  session,
}: { [Name in keyof typeof ENTRY_OPTIONS]?: string }): EntryOverrides {
  if (rules !== undefined && !editionById(rules.toLowerCase())) {
    throw new UsageError(t('cli.bad-choice', { option: '--rules', value: rules, choices: RULE_IDS.join(', ') }));
  }
  const midnight = session === undefined ? undefined : parseDate(session);
  if (midnight === null) throw new UsageError(t('cli.bad-day', { value: session ?? '' }));
  return { rules: rules?.toLowerCase(), category, day: midnight === undefined ? undefined : dayOf(midnight) };
}
