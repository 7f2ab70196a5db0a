import { effect } from '@preact/signals';
import { seriesById, sessionOf } from '../../contests';
import { followedSeries, nextSessions } from '../../contests/schedule';
import type { Session } from '../../contests/session';
import { planNotices, showBadge } from '../../device/notifications';
import type { PlannedNotification } from '../../device/service-worker-link';
import { type Reminder, remindersToStart, reminderToSend } from '../../planning/reminders';
import { DAY } from '../../radio/time';
import { listLogs, unsentLogs } from '../../store/logs';
import type { Settings } from '../../store/records';
import { settings } from '../../store/settings';
import { revision } from '../../store/tabs';
import { formatDeadline, formatLocalTime } from './format';
import { language, t } from './language';
import { path } from './navigation';

/** Enough for the months in which the app may stay closed. */
const SESSIONS_AHEAD = 24;

/** Browsers fire a timer of 25 days at once. */
const MAX_SENDING_PERIOD = 20 * DAY;

let timer: number | undefined;

function noticeOf(
  { kind, at, until }: Reminder,
  { series, day }: Pick<Session, 'series' | 'day'>,
): PlannedNotification {
  const body =
    kind === 'deadline'
      ? t('reminder.unsent', { deadline: formatDeadline(until) })
      : t('reminder.starts', { time: formatLocalTime(sessionOf(series, day).startsAt) });
  return { tag: `${series} ${day} ${kind}`, title: seriesById(series).name, body, at, until };
}

async function remind({ notifies, followed }: Settings): Promise<void> {
  const now = Date.now();
  const unsent = await unsentLogs(await listLogs(), now);
  const coming = notifies ? nextSessions(followedSeries(followed, now), now, SESSIONS_AHEAD) : [];
  const notices = [
    ...coming.flatMap((session) => remindersToStart(session).map((reminder) => noticeOf(reminder, session))),
    ...unsent.map(({ log, deadline }) => noticeOf(reminderToSend(deadline), log)),
  ];
  const changes = notices.flatMap(({ at, until }) => [at, until]).filter((time) => time > now);
  clearTimeout(timer);
  timer = setTimeout(() => remind(settings.peek()), Math.min(now + MAX_SENDING_PERIOD, ...changes) - Date.now());
  await showBadge(unsent.length);
  await planNotices(notifies ? notices : []);
}

/** Keeps the app badge and the notifications up to date, with one timer for the next that is due. */
export function startReminders(): void {
  effect(() => {
    // On the last screen or in another tab a log may have been sent, and a new language rewords the notices.
    void [path.value, revision.value, language.value];
    void remind(settings.value);
  });
  // Timers stand still while a phone sleeps.
  document.addEventListener('visibilitychange', () => remind(settings.peek()));
}
