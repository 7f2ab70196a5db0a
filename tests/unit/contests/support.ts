import { recogniseAs } from '../../../src/checking/recognise';
import type { EntryOverrides, Recognition } from '../../../src/contests/contest';
import type { ContestEntry } from '../../../src/contests/rules';
import type { Log } from '../../../src/radio/log';
import type { Qso } from '../../../src/radio/qso';
import { Scorecard } from '../../../src/scoring/scorecard';
import { contests, rulesFor } from '../../support/contests';

export const utc = (minute: string): number => Date.parse(`${minute}:00Z`);

export const scoreLog = (entry: ContestEntry, qsos: Qso[]): Scorecard => new Scorecard(rulesFor(entry), qsos);

export const statuses = ({ scoredQsos }: Scorecard): string => scoredQsos.map(({ status }) => status).join(' ');

export const points = ({ scoredQsos }: Scorecard): number[] => scoredQsos.map((scoredQso) => scoredQso.points);

export const earned = (card: Scorecard): string[] => [...card.earned.values()].map(({ name }) => name);

/** `error canton-missing`. */
export const findings = (judged: Scorecard | Recognition | null): string[] =>
  judged?.findings.map(({ severity, code }) => `${severity} ${code}`) ?? [];

/** What the first contest that knows the log makes of it. */
export const recognise = (log: Log, fileName = 'log.txt'): Recognition | null =>
  contests.map((contest) => recogniseAs(contest, log, fileName)).find(Boolean) ?? null;

export const recogniseWithOverrides = (
  contestId: string,
  log: Log,
  overrides: EntryOverrides = {},
): Recognition | null =>
  contests.filter(({ id }) => id === contestId).map((contest) => recogniseAs(contest, log, 'log.txt', overrides))[0] ??
  null;
