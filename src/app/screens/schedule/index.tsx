import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { contestOf, seriesById } from '../../../contests';
import { isImported, type Series } from '../../../contests/contest';
import { followedSeries } from '../../../contests/schedule';
import type { Session } from '../../../contests/session';
import { saveFile } from '../../../device/files';
import { groupBy } from '../../../lib/lists';
import { calendarOf } from '../../../planning/calendar';
import { comingSessions, scheduledSeries } from '../../../planning/reminders';
import { clockOf, dayOf, type Instant, yearOf } from '../../../radio/time';
import { changeSettings, settings } from '../../../store/settings';
import { Toggle } from '../../components/Choice';
import { useNow } from '../../components/hooks';
import { Icon } from '../../components/Icon';
import { LinkList, Screen } from '../../components/Screen';
import { formatDay, formatDeadline, localDay, localHours } from '../../shell/format';
import { t, translator } from '../../shell/language';
import { Notifications } from './Notifications';
import { Subscriptions } from './Subscriptions';
import './schedule.css';

function saveCalendar(name: string, sessions: Session[]): void {
  saveFile(`${name}.ics`, calendarOf(name, sessions, Date.now(), translator.value), 'text/calendar');
}

function Night({ session, now }: { session: Session; now: Instant }): JSX.Element {
  const { series, day, startsAt, endsAt, deadline } = session;
  const { name } = seriesById(series);
  const date = formatDay(localDay(startsAt));
  return (
    <li>
      <div class="grow">
        <p class="schedule-day">
          {date} {startsAt <= now && <span class="badge good">{t('schedule.running')}</span>}
        </p>
        <strong>{name}</strong>
        <p class="schedule-times">
          <span>{t('logger.local', { time: localHours(session) })}</span>{' '}
          <span>
            {clockOf(startsAt)}–{clockOf(endsAt)} UTC
          </span>
        </p>
        {deadline !== null && <p class="muted">{t('schedule.log-by', { deadline: formatDeadline(deadline) })}</p>}
      </div>
      <button
        type="button"
        class="icon-only"
        aria-label={t('schedule.add-night', { night: `${name}, ${date}` })}
        onClick={() => saveCalendar(`${name} ${day}`, [session])}
      >
        <Icon name="calendar" />
      </button>
    </li>
  );
}

/** Only what is built in has a calendar beside the app. */
const isPublished = ({ id }: Series): boolean => !isImported(contestOf(id));

export default function Schedule(): JSX.Element {
  const now = useNow();
  const followed = followedSeries(settings.value.followed, now);
  const [startsOpen] = useState(followed.length === 0);
  const offered = scheduledSeries(yearOf(dayOf(now)));
  const sessions = comingSessions(followed, now);
  const follow = (id: string, isOn: boolean) =>
    changeSettings({ followed: isOn ? [...followed, id] : followed.filter((other) => other !== id) });
  const isFollowed = ({ id }: Series) => followed.includes(id);
  const onRequest = groupBy(
    offered.filter(({ isOnRequest }) => isOnRequest),
    ({ id }) => contestOf(id),
  );
  const toggles = (series: Series[]) => (
    <div class="schedule-series">
      {series.map(({ id, name }) => (
        <Toggle key={id} label={name} checked={followed.includes(id)} onChange={(isOn) => follow(id, isOn)} />
      ))}
    </div>
  );
  return (
    <Screen title={t('home.schedule')}>
      <div class="card schedule-choices">
        <details open={startsOpen}>
          <summary>{t('schedule.followed', { count: followed.length })}</summary>
          {toggles(offered.filter(({ isOnRequest }) => !isOnRequest))}
          {[...onRequest].map(([contest, series]) => (
            <details key={contest.id}>
              <summary>
                {contest.name} ({series.filter(isFollowed).length}/{series.length})
              </summary>
              {toggles(series)}
            </details>
          ))}
          <LinkList links={[['/contests', 'plus', t('contests.title')]]} />
        </details>
        <Subscriptions series={offered.filter(isFollowed).filter(isPublished)} />
        <Notifications />
      </div>
      {sessions.length > 0 && (
        <>
          <button type="button" class="primary" onClick={() => saveCalendar('Hilltop', sessions)}>
            <Icon name="calendar" />
            {t('schedule.add-season')}
          </button>
          <p class="muted">{t('schedule.alarms')}</p>
          <ol class="card schedule-nights" aria-label={t('schedule.coming')}>
            {sessions.map((session) => (
              <Night key={session.series + session.day} session={session} now={now} />
            ))}
          </ol>
        </>
      )}
    </Screen>
  );
}
