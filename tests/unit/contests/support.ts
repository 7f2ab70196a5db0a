import { CONTESTS, rulesFor } from '../../../src/contests';
import { recogniseAs } from '../../../src/contests/recognisers';
import type { Entry, Insisted, Recognition } from '../../../src/contests/rule-set';
import type { Log } from '../../../src/radio/log';
import type { Qso } from '../../../src/radio/qso';
import { Scorecard } from '../../../src/scoring/scorecard';

export const utc = (minute: string): number => Date.parse(`${minute}:00Z`);

export const judge = (entry: Entry, qsos: Qso[]): Scorecard => new Scorecard(rulesFor(entry), qsos);

export const statuses = ({ verdicts }: Scorecard): string => verdicts.map(({ status }) => status).join(' ');

export const points = ({ verdicts }: Scorecard): number[] => verdicts.map((verdict) => verdict.points);

export const earned = (card: Scorecard): string[] => [...card.earned.values()].map(({ name }) => name);

/** `error canton-missing`. */
export const findings = (judged: Scorecard | Recognition | null): string[] =>
  judged?.findings.map(({ severity, code }) => `${severity} ${code}`) ?? [];

/** What the first contest that knows the log makes of it. */
export const recognise = (log: Log, fileName = 'log.txt'): Recognition | null =>
  CONTESTS.map((contest) => recogniseAs(contest, log, fileName)).find(Boolean) ?? null;

export const insistOn = (contestId: string, log: Log, insisted: Insisted = {}): Recognition | null =>
  CONTESTS.filter(({ id }) => id === contestId).map((contest) => recogniseAs(contest, log, 'log.txt', insisted))[0] ??
  null;
