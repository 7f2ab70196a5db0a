import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { loadRules, newEntry, seriesById } from '../../../contests';
import type { Rules } from '../../../contests/rules';
import { followedSeries, nextSessions } from '../../../contests/schedule';
import { scheduledSeries } from '../../../planning/reminders';
import { dayOf, yearOf } from '../../../radio/time';
import { settings } from '../../../store/settings';
import { Choice } from '../../components/Choice';
import { useLoaded } from '../../components/hooks';
import { Icon } from '../../components/Icon';
import type { LogScreenProps } from '../../components/Screen';
import { Screen } from '../../components/Screen';
import { formatDay } from '../../shell/format';
import { t } from '../../shell/language';
import { PaperSheet } from './PaperSheet';
import './paper.css';

function Printable({ rules }: { rules: Rules }): JSX.Element {
  return (
    <>
      <div class="stack paper-controls">
        <button type="button" class="primary" onClick={() => print()}>
          <Icon name="print" />
          {t('paper.print')}
        </button>
        <p class="muted">{t('paper.hint')}</p>
      </div>
      <PaperSheet rules={rules} />
    </>
  );
}

/** For the next night of any series, at the present site or a saved one. */
function ComingNight(): JSX.Element {
  const { station, sites, followed } = settings.value;
  const now = Date.now();
  const sessions = scheduledSeries(yearOf(dayOf(now)))
    .flatMap(({ id }) => nextSessions([id], now, 1))
    .sort((a, b) => a.startsAt - b.startsAt);
  const [series, setSeries] = useState(nextSessions(followedSeries(followed, now), now, 1)[0]?.series);
  const [siteName, setSiteName] = useState('');
  const session = sessions.find((each) => each.series === series) ?? sessions[0];
  const site = sites.find(({ name }) => name === siteName);
  const there = site ? { call: station.call, dok: station.dok, ...site, site: site.name } : station;
  const rules = useLoaded(
    async () => session && loadRules(await newEntry(session.series, session.day, there)),
    [session?.series, site, station],
  );
  return (
    <>
      <div class="stack paper-controls">
        <Choice
          label={t('paper.night')}
          value={session?.series ?? ''}
          options={sessions.map(({ series, day }) => [series, `${seriesById(series).name}, ${formatDay(day)}`])}
          onChange={setSeries}
        />
        {sites.length > 0 && (
          <Choice
            label={t('paper.site')}
            value={siteName}
            options={[['', station.locator || '–'], ...sites.map(({ name }) => [name, name] as const)]}
            onChange={setSiteName}
          />
        )}
      </div>
      {rules && <Printable rules={rules} />}
    </>
  );
}

export default function Paper({ open }: Partial<LogScreenProps>): JSX.Element {
  return (
    <Screen title={t('home.paper')} back={open ? `/log/${open.log.value.id}` : '/'}>
      {open ? <Printable rules={open.scored.value.card.rules} /> : <ComingNight />}
    </Screen>
  );
}
