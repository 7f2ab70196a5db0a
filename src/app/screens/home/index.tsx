import './home.css';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { ALL_SERIES, contestOf, seriesById } from '../../../contests';
import { followedSeries, nextSessions } from '../../../contests/schedule';
import type { Session } from '../../../contests/session';
import { isWithin } from '../../../contests/session';
import { listLogs } from '../../../store/logs';
import { settings } from '../../../store/settings';
import { revision } from '../../../store/tabs';
import { useLoaded, useNow } from '../../components/hooks';
import { LinkList } from '../../components/Screen';
import { HomeNotices, InstallAdvice } from '../../components/StorageNotices';
import { t } from '../../shell/language';
import { noteLogLeft } from '../../shell/resume';
import { NextNight } from './NextNight';
import { PastLogs, UnsentLogs } from './PastLogs';
import { StartCard } from './StartCard';

export default function Home(): JSX.Element {
  const now = useNow();
  const logs = useLoaded(listLogs, [revision.value]) ?? [];
  useEffect(noteLogLeft, []);
  const everySeries = ALL_SERIES.map(({ id }) => id);
  const soonest = nextSessions(everySeries, now, 3);
  const { followed } = settings.value;
  const [next = soonest[0]] = nextSessions(followedSeries(followed, now), now, 1);
  // Whoever has chosen no categories and opens the app during one of the others has come for that one.
  const isRunningSibling = (other: Session) =>
    isWithin(other, now) && next && contestOf(other.series) === contestOf(next.series);
  const session = (!followed && soonest.find(isRunningSibling)) || next;
  const alsoRunning = soonest.filter((other) => other.series !== session?.series && isWithin(other, now));
  return (
    <main class="home">
      {session && <NextNight session={session} now={now} />}
      <div class="home-columns">
        <div class="stack">
          <InstallAdvice />
          {session && <StartCard session={session} now={now} logs={logs} />}
          {alsoRunning.length > 0 && (
            <LinkList
              links={alsoRunning.map(({ series }) => [
                `/new?series=${series}`,
                'enter',
                t('home.also-running', { name: seriesById(series).name }),
              ])}
            />
          )}
          <UnsentLogs logs={logs} now={now} />
          <HomeNotices />
          <PastLogs logs={logs} />
        </div>
        <nav class="stack" aria-label={t('app.menu')}>
          <LinkList
            links={[
              ['/new', 'plus', t('new.title')],
              ['/station', 'home', t('station.title')],
              ['/schedule', 'calendar', t('home.schedule')],
              ['/year', 'chart', t('home.year')],
              ['/paper', 'print', t('home.paper')],
            ]}
          />
          <LinkList
            links={[
              ['/check', 'file', t('home.check')],
              ['/desk', 'cup', t('home.manager')],
            ]}
          />
          <LinkList
            links={[
              ['/settings', 'settings', t('settings.title')],
              ['/backup', 'save', t('home.backup')],
              ['/about', 'note', t('about.title')],
            ]}
          />
        </nav>
      </div>
    </main>
  );
}
