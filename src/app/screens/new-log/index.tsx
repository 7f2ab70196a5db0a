import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { ALL_SERIES, newEntry, seriesById } from '../../../contests';
import type { ContestEntry } from '../../../contests/rules';
import { followedSeries, nextSessions, sessionsIn } from '../../../contests/schedule';
import { type Day, dayOf, HOUR, parseDate, yearOf } from '../../../radio/time';
import { logsOn } from '../../../store/logs';
import type { StoredLog } from '../../../store/records';
import { settings } from '../../../store/settings';
import { Choice, Toggle } from '../../components/Choice';
import { DayField, EntryFields, rulesForForm } from '../../components/EntryFields';
import { useLoaded } from '../../components/hooks';
import { LinkList, Screen } from '../../components/Screen';
import {
  hasProblems,
  isSameEntrant,
  normaliseStation,
  rememberStation,
  startLog,
  stationProblems,
} from '../../components/station/form';
import { openRealLog } from '../../components/station/real-log';
import { StartWarnings } from '../../components/station/StartWarnings';
import { StationFields } from '../../components/station/StationFields';
import { t } from '../../shell/language';
import { go, pathParameter } from '../../shell/navigation';

/** The running or next session if it is near; else the last one, which is likelier to wait on paper. */
function likeliestSession(wanted: string | null): { series: string; day: Day } {
  const now = Date.now();
  const today = dayOf(now);
  const ids =
    ALL_SERIES.some(({ id }) => id === wanted) && wanted ? [wanted] : followedSeries(settings.value.followed, now);
  const [next] = nextSessions(ids, now, 1);
  if (next && next.startsAt - now < 24 * HOUR) return { series: next.series, day: next.day };
  const last = sessionsIn(ids, yearOf(today) - 1)
    .concat(sessionsIn(ids, yearOf(today)))
    .findLast(({ endsAt }) => endsAt <= now);
  return { series: last?.series ?? ids[0] ?? '', day: last?.day ?? today };
}

function firstSession(): { series: string; day: Day } {
  const [series, day] = [pathParameter('series'), pathParameter('day')];
  const likeliest = likeliestSession(series);
  return day && likeliest.series === series && parseDate(day) !== null ? { series, day } : likeliest;
}

/** Home does not show these to a user who does not follow them. */
function runningOnRequest(): string[] {
  const now = Date.now();
  const scheduled = ALL_SERIES.flatMap(({ id, isOnRequest, hasFreeDate }) => (isOnRequest && !hasFreeDate ? id : []));
  return nextSessions(scheduled, now, 3).flatMap(({ series, startsAt }) => (startsAt <= now ? series : []));
}

/** An organiser takes one log for such a session. Where the date is free, a day may well have several. */
const isScheduled = ({ series, isPractice }: ContestEntry): boolean => !isPractice && !seriesById(series).hasFreeDate;

const contestLogsOf = async (entry: ContestEntry): Promise<StoredLog[]> =>
  isScheduled(entry) ? (await logsOn(entry.day)).filter((log) => !log.isPractice && isSameEntrant(log, entry)) : [];

/** A log for any session of any contest. */
export default function NewLog(): JSX.Element {
  const { station } = settings.value;
  const [{ series, day }, setSession] = useState(firstSession);
  const [running] = useState(runningOnRequest);
  const [choices, setChoices] = useState<Partial<ContestEntry>>({});
  const [hasTried, setHasTried] = useState(false);
  const formRules = async () => rulesForForm({ ...newEntry(series, day, normaliseStation(station)), ...choices });
  const rules = useLoaded(formRules, [series, day, station, choices]);
  const choose = (part: Partial<ContestEntry>) => setChoices({ ...choices, ...part });
  const problems = stationProblems(station, rules?.stationFields ?? []);

  const chooseSeries = (id: string) => {
    setSession(likeliestSession(id));
    setChoices({ isPractice: choices.isPractice });
  };
  const existing = useLoaded(
    async () => rules && (await contestLogsOf(rules.entry)).find(({ category }) => category === rules.entry.category),
    [rules],
  );
  const start = async () => {
    setHasTried(true);
    const { entry, stationFields } = await formRules();
    if (hasProblems(stationProblems(station, stationFields))) return;
    const isFirst = isScheduled(entry) && (await contestLogsOf(entry)).length === 0;
    if (isFirst) go(`/log/${await openRealLog(entry)}`);
    else await startLog(entry);
  };
  return (
    <Screen title={t('new.title')}>
      {!running.includes(series) &&
        running.map((id) => (
          <button key={id} type="button" onClick={() => chooseSeries(id)}>
            {t('contests.running', { name: seriesById(id).name })}
          </button>
        ))}
      <section class="card stack">
        <Choice
          label={t('new.contest')}
          value={series}
          options={ALL_SERIES.map(({ id, name }) => [id, name])}
          onChange={chooseSeries}
        />
        <DayField series={series} day={day} onChange={(chosen) => setSession({ series, day: chosen })} />
        {rules && <EntryFields rules={rules} onChange={choose} />}
        <Toggle
          label={t('new.practice')}
          checked={choices.isPractice}
          onChange={(isPractice) => choose({ isPractice })}
        />
      </section>
      <section class="card stack">
        <StationFields
          station={station}
          needed={rules?.stationFields ?? []}
          problems={hasTried ? problems : {}}
          onChange={rememberStation}
        />
        {existing && (
          <>
            <p class="notice warning">{t('new.has-log')}</p>
            <a class="button primary" href={`#/log/${existing.id}`}>
              {t('home.open-log')}
            </a>
          </>
        )}
        <button type="button" class={existing ? '' : 'primary'} onClick={start}>
          {t(existing ? 'new.second-log' : 'home.start')}
        </button>
        {rules && !hasProblems(problems) && <StartWarnings rules={rules} />}
      </section>
      <LinkList links={[['/contests', 'plus', t('contests.title')]]} />
    </Screen>
  );
}
