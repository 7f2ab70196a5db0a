import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { loadRules, newEntry, seriesById } from '../../../contests';
import type { ContestEntry } from '../../../contests/rules';
import type { Session } from '../../../contests/session';
import type { Station } from '../../../radio/log';
import type { Instant } from '../../../radio/time';
import type { StoredLog } from '../../../store/records';
import { settings } from '../../../store/settings';
import { useLoaded } from '../../components/hooks';
import {
  hasProblems,
  isSameEntrant,
  normaliseStation,
  rememberStation,
  startLog,
  stationProblems,
} from '../../components/station/form';
import { isTonight, openRealLog } from '../../components/station/real-log';
import { StartWarnings } from '../../components/station/StartWarnings';
import { StationFields } from '../../components/station/StationFields';
import { entryLabel, formatDay } from '../../shell/format';
import { t } from '../../shell/language';
import { go } from '../../shell/navigation';
import { SiteCheck } from './SiteCheck';

interface Props {
  session: Session;
  now: Instant;
  logs: StoredLog[];
  /** False while Home leads with a session that has ended. */
  isLeading: boolean;
}

/** The category and rules that the operator has already chosen for this session, else the usual ones. */
function entryFor({ series, day }: Session, station: Station, logs: StoredLog[]): ContestEntry {
  const own = logs.filter((log) => log.series === series && log.day === day && log.station.call === station.call);
  const chosen = own.find(({ isPractice }) => !isPractice) ?? own[0];
  const entry = newEntry(series, day, station);
  if (!chosen) return entry;
  const { rules, category, power, overlay, isAssisted } = chosen;
  return { ...entry, rules, category, power, overlay, isAssisted };
}

export function StartCard({ session, now, logs, isLeading }: Props): JSX.Element | null {
  const { station } = settings.value;
  const entryNow = () => entryFor(session, normaliseStation(settings.value.station), logs);
  const rules = useLoaded(() => loadRules(entryNow()), [session.series, session.day, station, logs]);
  const [hasTried, setHasTried] = useState(false);
  const isStarting = useRef(false);
  if (!rules) return null;

  const { call } = normaliseStation(station);
  // The canton field is there whatever the call, so that the form does not jump while the call is typed.
  const needed = rules.exchange.includes('canton') ? [...rules.stationFields, 'canton' as const] : rules.stationFields;
  const problems = stationProblems(station, needed);
  const isReal = isTonight(session, now);
  const real = logs.filter(({ isPractice }) => !isPractice);
  const tonights = real.find((log) => isSameEntrant(log, { ...session, station: { call } }));
  const start = async (isPractice: boolean) => {
    setHasTried(true);
    if (hasProblems(problems) || isStarting.current) return;
    isStarting.current = true;
    if (isPractice) await startLog({ ...entryNow(), isPractice });
    else go(`/log/${await openRealLog(entryNow())}`);
  };
  const isComplete = !hasProblems(problems);
  return (
    <form
      class="card stack"
      onSubmit={(event) => {
        event.preventDefault();
        void start(!isTonight(session, Date.now()));
      }}
    >
      {!isLeading && <h2>{t('home.next', { name: seriesById(session.series).name, day: formatDay(session.day) })}</h2>}
      <StationFields station={station} needed={needed} problems={hasTried ? problems : {}} onChange={rememberStation} />
      {isReal && isComplete && <SiteCheck station={normaliseStation(station)} tonights={tonights} latest={real[0]} />}
      <button type="submit" class={isLeading ? 'primary start' : ''}>
        {t(isReal && tonights ? 'home.continue' : 'home.start')}
      </button>
      <p class="muted start-hint">{isReal ? call && entryLabel(rules) : t('home.practice-hint')}</p>
      {isComplete && isLeading && !(isReal && tonights) && <StartWarnings rules={rules} />}
      {isReal && now < session.startsAt && (
        <button type="button" onClick={() => start(true)}>
          {t('home.practice')}
        </button>
      )}
    </form>
  );
}
