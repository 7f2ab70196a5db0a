import type { JSX } from 'preact';
import { isPortable } from '../../../qso-input/known-stations';
import type { Station } from '../../../radio/log';
import { openLog } from '../../../store/open-log';
import type { StoredLog } from '../../../store/records';
import { toast } from '../../components/Toast';
import { formatDay } from '../../shell/format';
import { t } from '../../shell/language';
import { go } from '../../shell/navigation';

const stationText = ({ call, locator, canton }: Station): string => [call, locator, canton].filter(Boolean).join(' ');

async function correct({ id, station }: StoredLog, { call, locator, canton }: Station): Promise<void> {
  const undo = await (await openLog(id))?.change({ station: { ...station, call, locator, canton } });
  go(`/log/${id}`);
  toast(t('setup.saved'), undo);
}

interface Props {
  station: Station;
  /** This station's log of tonight, from whatever site. */
  tonights: StoredLog | undefined;
  latest: StoredLog | undefined;
}

/** Guards against a night split over two logs, and against a portable station scored from last month's hill. */
export function SiteCheck({ station, tonights, latest }: Props): JSX.Element | null {
  if (tonights) {
    if (stationText(tonights.station) === stationText(station)) return null;
    return (
      <div class="notice warning offer">
        <span>{t('home.other-site', { site: stationText(tonights.station) })}</span>
        <button type="button" onClick={() => correct(tonights, station)}>
          {t('home.correct-log')}
        </button>
      </div>
    );
  }
  const { call, locator } = station;
  if (!locator || !isPortable(call) || latest?.station.locator !== locator) return null;
  return <p class="notice warning">{t('home.last-site', { locator, day: formatDay(latest.day) })}</p>;
}
