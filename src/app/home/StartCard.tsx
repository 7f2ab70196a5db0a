import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { newEntry, rulesFor } from '../../contests';
import type { Session } from '../../contests/rule-set';
import { isWithin } from '../../contests/session';
import { HOUR, type Instant } from '../../radio/time';
import type { StoredLog } from '../../store/records';
import { settings } from '../../store/settings';
import { entryLabel } from '../entry-label';
import { t } from '../language';
import { go } from '../route';
import { isSameEntrant, startLog } from '../start-log';
import { rememberMove } from '../station/remembered';
import { StationFields } from '../station/StationFields';
import { hasProblems, stationProblems, tidyStation } from '../station/tidy';
import { useLoaded } from '../widgets/use-loaded';
import { SiteCheck } from './SiteCheck';

/** From this long before the start, the real log can be set up. */
const SETTING_UP = 3 * HOUR;

interface Props {
  session: Session;
  now: Instant;
  logs: StoredLog[];
}

export function StartCard({ session, now, logs }: Props): JSX.Element | null {
  const { station } = settings.value;
  const entryNow = () => newEntry(session.series, session.day, tidyStation(settings.value.station));
  const rules = useLoaded(async () => rulesFor(await entryNow()), [session.series, session.day, station]);
  const [hasTried, setHasTried] = useState(false);
  const isStarting = useRef(false);
  if (!rules) return null;

  const { call, locator } = tidyStation(station);
  // The canton field is there whatever the call, so that the form does not jump while the call is typed.
  const needed = rules.exchange.includes('canton') ? [...rules.stationFields, 'canton' as const] : rules.stationFields;
  const problems = stationProblems(station, needed);
  const isSoon = session.startsAt - now <= SETTING_UP;
  const real = logs.filter(({ isPractice }) => !isPractice);
  const ofSession = real.filter((log) => isSameEntrant(log, { ...session, station: { call } }));
  const tonights = ofSession.find((log) => log.station.call === call && log.station.locator === locator);
  const start = async (isPractice: boolean) => {
    setHasTried(true);
    if (hasProblems(problems) || isStarting.current) return;
    isStarting.current = true;
    if (tonights && !isPractice) go(`/log/${tonights.id}`);
    else await startLog({ ...(await entryNow()), ...(isPractice && { isPractice }) });
  };
  const isReal = isWithin(session, now) || (isSoon && tonights !== undefined);
  return (
    <form
      class="card stack"
      onSubmit={(event) => {
        event.preventDefault();
        start(!(isReal || isWithin(session, Date.now())));
      }}
    >
      <StationFields station={station} needed={needed} problems={hasTried ? problems : {}} onChange={rememberMove} />
      {isSoon && !hasProblems(problems) && (
        <SiteCheck station={tidyStation(station)} tonights={tonights ?? ofSession[0]} latest={real[0]} />
      )}
      <button type="submit" class="primary start">
        {t(isReal && tonights ? 'home.continue' : 'home.start')}
      </button>
      <p class="muted start-hint">{isReal ? call && entryLabel(rules) : t('home.practice-hint')}</p>
      {isSoon && !isReal && (
        <button type="button" onClick={() => start(false)}>
          {t('home.set-up')}
        </button>
      )}
    </form>
  );
}
