import { isContact } from '../../checking/checked-log';
import { sessionsIn } from '../../contests/schedule';
import type { Session } from '../../contests/session';
import { baseName, contentHash, fileKeyOf } from '../../intake/files';
import { maxBy } from '../../lib/lists';
import type { Qso } from '../../radio/qso';
import { clockOf, dayOf, type Instant, yearOf } from '../../radio/time';
import { phrase } from '../../texts/catalogue';
import { warning } from '../../texts/finding';
import { chooseAction, joinAction } from '../actions';
import type { Policy } from '../decisions';
import { cardOf, headerDifferences, qsoDifferences, validQsosOf } from '../differences';
import type { Entrant } from '../season';
import { cameLate, countingIn, lateWarning, type Version, type VersionStatus } from '../selection';
import type { Submission } from '../submissions';
import type { Doubt } from './item';

const about = ({ files, source }: Submission) => ({ files, subject: fileKeyOf(source) });

const timeText = (time: Instant): string => `${dayOf(time)} ${clockOf(time)}`;

const withStatus = (versions: Version[], ...statuses: VersionStatus[]): Submission[] =>
  versions.flatMap(({ submission, status }) => (statuses.includes(status) ? submission : []));

const isSameContent = (a: Submission, b: Submission): boolean =>
  contentHash(a.source.bytes) === contentHash(b.source.bytes);

/** Taking out a duplicate or a broken record is an honest correction, so only valid QSOs are compared. */
function lostQsos(other: Submission, counting: Submission): Qso[] {
  const valid = validQsosOf(other);
  // With a wrong clock, hardly any QSO was valid.
  const [before, after] =
    valid.length * 2 < other.log.qsos.length
      ? [other.log.qsos.filter(isContact), counting.log.qsos]
      : [valid, validQsosOf(counting)];
  return qsoDifferences(before, after).dropped;
}

const MAX_CALLS_NAMED = 5;

function droppedQsos(entrant: Entrant): Doubt[] {
  const others = withStatus(entrant.versions, 'replaced', 'other-format');
  const losses = others.map((other) => ({ other, lost: lostQsos(other, entrant), score: cardOf(other).score }));
  const best = maxBy(losses.filter(({ lost }) => lost.length > 0).toReversed(), ({ score }) => score);
  if (!best) return [];
  const { other, lost, score } = best;
  const calls = lost.slice(0, MAX_CALLS_NAMED + 1).map(({ call }, index) => (index < MAX_CALLS_NAMED ? call : '…'));
  const finding = warning('replacement-drops-qsos', { count: lost.length, calls: calls.join(', ') });
  const consequences = [phrase('attention.scores', { counting: cardOf(entrant).score, other: score })];
  const actions = [
    chooseAction(entrant, other, phrase('attention.use-other')),
    joinAction(entrant, other, phrase('attention.join')),
  ];
  return [{ ...about(other), finding, consequences, actions }];
}

/** Adding a value that was missing, or making a locator longer, changes nothing. */
function changedStation(entrant: Entrant): Doubt[] {
  for (const earlier of withStatus(entrant.versions, 'replaced').toReversed()) {
    const changes = headerDifferences(earlier, entrant).filter(
      ({ field, before, after }) =>
        field === 'call' || (field !== 'category' && field !== 'power' && !after.startsWith(before)),
    );
    if (changes.length === 0) continue;
    const values = (side: 'before' | 'after') => changes.map((change) => change[side] || '–').join(' ');
    const finding = warning('replacement-changes-station', { before: values('before'), after: values('after') });
    return [{ ...about(earlier), finding, actions: [chooseAction(entrant, earlier, phrase('attention.use-other'))] }];
  }
  return [];
}

/** The file that counts had been replaced once, and then came again. */
function oldFileCounts(entrant: Entrant): Doubt[] {
  const replaced = withStatus(entrant.versions, 'replaced');
  return countingIn(entrant).flatMap((counting) => {
    const firstAt = replaced.findIndex((earlier) => isSameContent(earlier, counting));
    const undone = replaced
      .slice(firstAt < 0 ? replaced.length : firstAt)
      .filter((other) => !isSameContent(other, counting) && other.bands.some((band) => counting.bands.includes(band)))
      .at(-1);
    if (!undone) return [];
    const actions = [chooseAction(entrant, undone, phrase('attention.use-other'))];
    return { ...about(undone), finding: warning('old-file-counts', { file: baseName(undone.source.name) }), actions };
  });
}

function emptyResend({ versions }: Entrant): Doubt[] {
  const last = versions.filter(({ status }) => status === 'counts' || status === 'empty').at(-1);
  return last?.status === 'empty' ? [{ ...about(last.submission), finding: warning('empty-log-ignored') }] : [];
}

const sentAgain = (repeat: Submission): Doubt => ({
  ...about(repeat),
  finding: warning('old-file-again', { time: timeText(repeat.source.receivedAt ?? 0) }),
});

/** The same file came again in time, but after the next session of the contest, whose log was probably meant. */
function repeatAfterNextSession(entrant: Entrant): Doubt[] {
  const replaced = withStatus(entrant.versions, 'replaced');
  return countingIn(entrant).flatMap((counting) => {
    const first = replaced.find((earlier) => isSameContent(earlier, counting))?.source.receivedAt;
    const again = counting.source.receivedAt;
    if (!first || !again || cameLate(counting)) return [];
    const sessions = sessionsIn(
      entrant.contest.series.map(({ id }) => id),
      yearOf(dayOf(again)),
    );
    const isLater = ({ startsAt }: Session) =>
      startsAt > Math.max(first, entrant.card.rules.session.endsAt) && startsAt < again;
    return sessions.some(isLater) ? sentAgain(counting) : [];
  });
}

function lateLog(entrant: Entrant, policy: Policy): Doubt[] {
  const { versions, decisions, decisionsId, isLate } = entrant;
  const last = withStatus(versions, 'late', 'counts').filter(cameLate).at(-1);
  if (!last || (decisions.acceptsLate ?? policy.acceptsLate)) return [];
  const isRepeat = versions.some(({ submission }) => !cameLate(submission) && isSameContent(submission, last));
  if (isRepeat) return [sentAgain(last)];
  const accept = { label: phrase('manager.accept-late'), changes: { [decisionsId]: { acceptsLate: true } } };
  const lastMinute = (entrant.card.rules.session.deadline ?? 0) - 1;
  const consequences = [
    phrase('attention.deadline', { time: timeText(lastMinute) }),
    phrase(isLate ? 'attention.not-ranked' : 'attention.earlier-counts'),
  ];
  return [{ ...about(last), finding: lateWarning(last), consequences, actions: [accept] }];
}

function newSinceChoice(entrant: Entrant): Doubt[] {
  const isNew = ({ source }: Submission) => !entrant.decisions.choice?.seen?.includes(fileKeyOf(source));
  return withStatus(entrant.versions, 'not-chosen')
    .filter(isNew)
    .map((version) => ({
      ...about(version),
      finding: warning('new-since-choice', { file: baseName(version.source.name) }),
      actions: [chooseAction(entrant, version, phrase('attention.use-other'))],
    }));
}

/** Where a later file has made an entry worse, or has changed nothing. */
export function doubtsOnReplacement(entrant: Entrant): Doubt[] {
  if (entrant.isChosen || entrant.versions.length === 1) return [];
  const undoing = oldFileCounts(entrant);
  const replacing =
    undoing.length > 0
      ? undoing
      : [...droppedQsos(entrant), ...changedStation(entrant), ...repeatAfterNextSession(entrant)];
  return [...replacing, ...emptyResend(entrant)];
}

/** What is doubtful about which file counts. */
export function doubtsOnVersions(entrant: Entrant, policy: Policy): Doubt[] {
  if (entrant.isChosen) return newSinceChoice(entrant);
  return [...doubtsOnReplacement(entrant), ...(entrant.hasLateFile ? lateLog(entrant, policy) : [])];
}
