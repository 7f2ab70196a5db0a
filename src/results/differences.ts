import { groupBy } from '../lib/lists';
import { baseCall, isNearMiss } from '../radio/call-sign';
import { SITE_FIELDS } from '../radio/log';
import { exchangeText, type Qso } from '../radio/qso';
import { Scorecard } from '../scoring/scorecard';
import type { Submission } from './submissions';

export interface QsoDifferences {
  /** Only in the first list. */
  dropped: Qso[];
  /** Only in the second list. */
  added: Qso[];
  changed: [before: Qso, after: Qso][];
}

const contentOf = ({ time, call, band, mode, received }: Qso): string =>
  [time, call, band, mode, received.report, exchangeText(received)].join(' ');

/** What shows that two records are one QSO, the surest first. A correction leaves at least one of them as it was. */
const IDENTITIES: ((qso: Qso) => string | null)[] = [
  contentOf,
  ({ call, band, time }) => `${baseCall(call)} ${band} ${time}`,
  ({ call, band }) => `${baseCall(call)} ${band}`,
  ({ call, time }) => `${baseCall(call)} ${time}`,
  ({ time, band, received }) => `${time} ${band} ${exchangeText(received)}`,
  ({ band, received }) => (received.locator ? `${band} ${exchangeText(received)}` : null),
  ({ time, band }) => `${time} ${band}`,
];

/** Where only the time is left, the call or the serial has to speak for it too. */
const isPlausible = (a: Qso, b: Qso): boolean =>
  isNearMiss(baseCall(a.call), baseCall(b.call), 2) ||
  (a.time === b.time && (exchangeText(a.received) === exchangeText(b.received) || a.sent.serial === b.sent.serial));

/** Pairs the QSOs of two versions of a log. */
export function qsoDifferences(before: readonly Qso[], after: readonly Qso[]): QsoDifferences {
  const [dropped, added] = [new Set(before), new Set(after)];
  const changed: QsoDifferences['changed'] = [];
  for (const identityOf of IDENTITIES) {
    const candidates = groupBy(added, identityOf);
    candidates.delete(null);
    for (const qso of dropped) {
      const same = candidates.get(identityOf(qso))?.find((other) => added.has(other) && isPlausible(qso, other));
      if (!same) continue;
      dropped.delete(qso);
      added.delete(same);
      if (identityOf !== contentOf) changed.push([qso, same]);
    }
  }
  return { dropped: [...dropped], added: [...added], changed };
}

/** A file by the rules alone. */
export const cardOf = ({ contest, entry, log }: Submission): Scorecard =>
  new Scorecard(contest.rulesFor(entry), log.qsos);

export const validQsosOf = (submission: Submission): Qso[] =>
  cardOf(submission).scoredQsos.flatMap(({ qso, status }) => (status === 'ok' ? qso : []));

export interface HeaderDifference {
  field: 'call' | (typeof SITE_FIELDS)[number] | 'category' | 'power';
  before: string;
  after: string;
}

export function headerDifferences(before: Submission, after: Submission): HeaderDifference[] {
  const headerOf = ({ contest, entry }: Submission) => ({
    ...entry.station,
    category: entry.category,
    power: contest.rulesFor(entry).power,
  });
  const [first, second] = [headerOf(before), headerOf(after)];
  return (['call', ...SITE_FIELDS, 'category', 'power'] as const)
    .map((field) => ({ field, before: first[field] ?? '', after: second[field] ?? '' }))
    .filter((difference) => difference.before !== difference.after);
}
