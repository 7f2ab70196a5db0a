import { effect } from '@preact/signals';
import { ruleSetById, seriesById } from '../../contests';
import type { Session } from '../../contests/rule-set';
import { followedSeries, nextSessions } from '../../contests/schedule';
import type { Notice } from '../../device/due-notices';
import { planNotices, showBadge } from '../../device/notifications';
import { type Reminder, remindersToSend, remindersToStart } from '../../planning/reminders';
import { DAY, type Instant } from '../../radio/time';
import { listLogs, readQsos } from '../../store/logs';
import type { Settings } from '../../store/records';
import { settings } from '../../store/settings';
import { formatDeadline, formatLocalTime } from '../format';
import { language, t } from '../language';
import { path } from '../route';

/** Enough for the months in which the app may stay closed. */
const SESSIONS_AHEAD = 24;

/** Browsers fire a timer of 25 days at once. */
const LONGEST_WAIT = 20 * DAY;

let timer: number | undefined;

/** The logs with QSOs that can still be sent in time. */
async function unsentLogs(now: Instant): Promise<{ id: string; session: Session }[]> {
  const unsent = [];
  for (const { id, rules, series, day, isPractice, sent } of await listLogs()) {
    const session = isPractice || sent === 'yes' ? undefined : ruleSetById(rules)?.session(series, day);
    if (session?.deadline && session.deadline > now && (await readQsos(id)).length > 0) unsent.push({ id, session });
  }
  return unsent;
}

function noticeOf({ kind, at, until }: Reminder, { series, day, startsAt }: Session, opens: string): Notice {
  const body =
    kind === 'deadline'
      ? t('reminder.unsent', { deadline: formatDeadline(until) })
      : t('reminder.starts', { time: formatLocalTime(startsAt) });
  return { tag: `${series} ${day} ${kind}`, title: seriesById(series).name, body, path: opens, at, until };
}

async function remind({ notifies, followed }: Settings): Promise<void> {
  const now = Date.now();
  const unsent = await unsentLogs(now);
  const coming = notifies ? nextSessions(followedSeries(followed, now), now, SESSIONS_AHEAD) : [];
  const notices = [
    ...coming.flatMap((session) => remindersToStart(session).map((reminder) => noticeOf(reminder, session, '/'))),
    ...unsent.flatMap(({ id, session }) =>
      remindersToSend(session).map((reminder) => noticeOf(reminder, session, `/log/${id}/send`)),
    ),
  ];
  const changes = notices.flatMap(({ at, until }) => [at, until]).filter((time) => time > now);
  clearTimeout(timer);
  timer = setTimeout(() => remind(settings.peek()), Math.min(now + LONGEST_WAIT, ...changes) - Date.now());
  await showBadge(unsent.length);
  await planNotices(notifies ? notices : []);
}

/** Keeps the app badge and the notifications up to date, with one timer for the next that is due. */
export function startReminders(): void {
  effect(() => {
    // On leaving a screen a log may have been sent, and a new language rewords the notices.
    void [path.value, language.value];
    void remind(settings.value);
  });
  // Timers stand still while a phone sleeps.
  document.addEventListener('visibilitychange', () => remind(settings.peek()));
}
