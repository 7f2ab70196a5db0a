import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { ALL_SERIES, newEntry } from '../../../contests';
import { dayOf } from '../../../radio/time';
import { createLog, logsOn } from '../../../store/logs';
import { settings } from '../../../store/settings';
import { Screen } from '../../components/Screen';
import {
  isSameEntrant,
  NO_SITE_DETAILS,
  normaliseStation,
  rememberStation,
  stationProblems,
} from '../../components/station/form';
import { StationInput } from '../../components/station/StationFields';
import { t } from '../../shell/language';
import { go, pathParameter } from '../../shell/navigation';

/** A new log starts without a site: last time's summit or locator would be wrong in silence. */
async function openTodaysLog(series: string): Promise<void> {
  const day = dayOf(Date.now());
  const nowhere = { ...NO_SITE_DETAILS, locator: undefined, canton: undefined };
  const entry = newEntry(series, day, normaliseStation({ ...settings.value.station, ...nowhere }));
  const existing = (await logsOn(day)).find((log) => !log.isPractice && isSameEntrant(log, entry));
  go(`/log/${existing?.id ?? (await createLog(entry))}`, { replace: true });
}

/** Leads straight to today's log of a series that runs on any day. Only a new user is asked for the call first. */
export default function Today(): JSX.Element | null {
  const series = ALL_SERIES.find(({ id, isAnyDay }) => isAnyDay && id === pathParameter('series'));
  const { station } = settings.value;
  const problem = stationProblems(station, []).call;
  const [isStarting, setIsStarting] = useState(!problem);
  const [hasTried, setHasTried] = useState(false);
  useEffect(() => {
    if (!series) go('/', { replace: true });
    else if (isStarting) void openTodaysLog(series.id);
  }, [isStarting]);
  if (!series || isStarting) return null;
  return (
    <Screen title={t('home.any-day', { name: series.name })}>
      <form
        class="card stack"
        onSubmit={(event) => {
          event.preventDefault();
          setHasTried(true);
          setIsStarting(!problem);
        }}
      >
        <StationInput
          field="call"
          station={station}
          problems={{ call: hasTried && problem }}
          onChange={rememberStation}
        />
        <button type="submit" class="primary">
          {t('home.start')}
        </button>
      </form>
    </Screen>
  );
}
