import './home.css';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { ALL_SERIES, contestOf, seriesById } from '../../../contests';
import { followedSeries, nextSessions } from '../../../contests/schedule';
import { isWithin, type Session } from '../../../contests/session';
import { listLogsInUse, unsentLogs } from '../../../store/logs';
import { settings } from '../../../store/settings';
import { revision } from '../../../store/tabs';
import { useLoaded, useNow } from '../../components/hooks';
import { type Link, LinkList } from '../../components/Screen';
import { HomeNotices, InstallAdvice } from '../../components/StorageNotices';
import { isTonight } from '../../components/station/real-log';
import { t } from '../../shell/language';
import { noteLogLeft } from '../../shell/resume';
import { endedNight, LastNight, sessionInUse } from './LastNight';
import { NextNight } from './NextNight';
import { PastLogs, UnsentLogs } from './PastLogs';
import { StartCard } from './StartCard';

export default function Home(): JSX.Element | null {
  const now = useNow();
  const stored = useLoaded(async () => {
    const logs = await listLogsInUse();
    return { logs, unsent: await unsentLogs(logs, now) };
  }, [revision.value, now]);
  useEffect(noteLogLeft, []);
  // What leads depends on the logs, and must not change under a finger.
  if (!stored) return null;
  const { logs, unsent } = stored;
  const { followed } = settings.value;
  const everySeries = ALL_SERIES.filter(({ id, isOnRequest }) => !isOnRequest || followed?.includes(id)).map(
    ({ id }) => id,
  );
  const soonest = nextSessions(everySeries, now, 3);
  const [next = soonest[0]] = nextSessions(followedSeries(followed, now), now, 1);
  // Whoever has chosen no categories and opens the app for one of the others has come for that one.
  const isSiblingTonight = (other: Session) =>
    isTonight(other, now) && next && contestOf(other.series) === contestOf(next.series);
  const scheduled = (!followed && soonest.find(isSiblingTonight)) || next;
  const session = scheduled && isTonight(scheduled, now) ? scheduled : (sessionInUse(logs, now) ?? scheduled);
  const alsoRunning = soonest.filter((other) => other.series !== session?.series && isWithin(other, now));
  const waiting = unsent.map(({ log }) => log);
  const ended =
    session && isTonight(session, now) ? undefined : endedNight(logs, waiting, followedSeries(followed, now), now);
  const leading = ended?.session ?? session;
  return (
    <main class="home">
      {leading && <NextNight session={leading} now={now} />}
      <div class="home-columns">
        <div class="stack">
          <InstallAdvice />
          {ended && <LastNight {...ended} now={now} />}
          {session && !ended && <StartCard session={session} now={now} logs={logs} isLeading />}
          {alsoRunning.length > 0 && (
            <LinkList
              links={alsoRunning.map(({ series }) => [
                `/new?series=${series}`,
                'enter',
                t('home.also-running', { name: seriesById(series).name }),
              ])}
            />
          )}
          <UnsentLogs unsent={unsent.filter(({ log }) => log !== ended?.log)} />
          <HomeNotices />
          {session && ended && <StartCard session={session} now={now} logs={logs} isLeading={false} />}
          <PastLogs logs={logs} />
        </div>
        <Menu />
      </div>
    </main>
  );
}

function Menu(): JSX.Element {
  return (
    <nav class="stack" aria-label={t('app.menu')}>
      <LinkList
        links={[
          ...ALL_SERIES.filter(({ isAnyDay }) => isAnyDay).map(
            ({ id, name }): Link => [`/today?series=${id}`, 'home', t('home.any-day', { name })],
          ),
          ['/new', 'plus', t('new.title')],
          ['/schedule', 'calendar', t('home.schedule')],
          ['/check', 'file', t('home.check')],
          ['/guide', 'help', t('guide.title')],
        ]}
      />
      <details class="more">
        <summary>{t('app.more')}</summary>
        <LinkList
          links={[
            ['/station', 'home', t('station.title')],
            ['/year', 'chart', t('home.year')],
            ['/paper', 'print', t('home.paper')],
            ['/desk', 'cup', t('home.manager')],
            ['/radio', 'radio', t('radio.title')],
            ['/settings', 'settings', t('settings.title')],
            ['/backup', 'save', t('home.backup')],
            ['/about', 'note', t('about.title')],
          ]}
        />
      </details>
    </nav>
  );
}
