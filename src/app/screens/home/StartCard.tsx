import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { loadRules, newEntry } from '../../../contests';
import type { Session } from '../../../contests/session';
import { isWithin } from '../../../contests/session';
import { HOUR, type Instant } from '../../../radio/time';
import type { StoredLog } from '../../../store/records';
import { settings } from '../../../store/settings';
import { useLoaded } from '../../components/hooks';
import {
  hasProblems,
  isSameEntrant,
  normaliseStation,
  rememberMove,
  startLog,
  stationProblems,
} from '../../components/station/form';
import { StationFields } from '../../components/station/StationFields';
import { entryLabel } from '../../shell/format';
import { t } from '../../shell/language';
import { go } from '../../shell/navigation';
import { SiteCheck } from './SiteCheck';

/** From this long before the start, the real log can be set up. */
const SETUP_PERIOD = 3 * HOUR;

interface Props {
  session: Session;
  now: Instant;
  logs: StoredLog[];
}

export function StartCard({ session, now, logs }: Props): JSX.Element | null {
  const { station } = settings.value;
  const entryNow = () => newEntry(session.series, session.day, normaliseStation(settings.value.station));
  const rules = useLoaded(() => loadRules(entryNow()), [session.series, session.day, station]);
  const [hasTried, setHasTried] = useState(false);
  const isStarting = useRef(false);
  if (!rules) return null;

  const { call, locator } = normaliseStation(station);
  // The canton field is there whatever the call, so that the form does not jump while the call is typed.
  const needed = rules.exchange.includes('canton') ? [...rules.stationFields, 'canton' as const] : rules.stationFields;
  const problems = stationProblems(station, needed);
  const isSoon = session.startsAt - now <= SETUP_PERIOD;
  const real = logs.filter(({ isPractice }) => !isPractice);
  const ofSession = real.filter((log) => isSameEntrant(log, { ...session, station: { call } }));
  const tonights = ofSession.find((log) => log.station.call === call && log.station.locator === locator);
  const start = async (isPractice: boolean) => {
    setHasTried(true);
    if (hasProblems(problems) || isStarting.current) return;
    isStarting.current = true;
    if (tonights && !isPractice) go(`/log/${tonights.id}`);
    else await startLog({ ...entryNow(), ...(isPractice && { isPractice }) });
  };
  const isReal = isWithin(session, now) || (isSoon && tonights !== undefined);
  return (
    <form
      class="card stack"
      onSubmit={(event) => {
        event.preventDefault();
        void start(!(isReal || isWithin(session, Date.now())));
      }}
    >
      <StationFields station={station} needed={needed} problems={hasTried ? problems : {}} onChange={rememberMove} />
      {isSoon && !hasProblems(problems) && (
        <SiteCheck station={normaliseStation(station)} tonights={tonights ?? ofSession[0]} latest={real[0]} />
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
