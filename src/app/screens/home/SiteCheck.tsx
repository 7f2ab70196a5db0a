import type { JSX } from 'preact';
import { isPortable } from '../../../qso-input/known-stations';
import type { Station } from '../../../radio/log';
import type { StoredLog } from '../../../store/records';
import { useOptional } from '../../components/hooks';
import { stationText } from '../../components/station/form';
import { formatDay } from '../../shell/format';
import { t } from '../../shell/language';

interface Props {
  station: Station;
  /** This station's log of tonight, from whatever site. */
  tonights: StoredLog | undefined;
  latest: StoredLog | undefined;
}

/** Guards against a correction that misses the running log, and against a portable station scored from last month's hill. */
export function SiteCheck({ station, tonights, latest }: Props): JSX.Element | null {
  const differs = tonights !== undefined && stationText(tonights.station) !== stationText(station);
  const offer = useOptional(differs, () => import('./CorrectionOffer'));
  if (tonights) return differs && offer ? <offer.CorrectionOffer log={tonights} station={station} /> : null;
  const { call, locator } = station;
  if (!locator || !isPortable(call) || latest?.station.locator !== locator) return null;
  return <p class="notice warning">{t('home.last-site', { locator, day: formatDay(latest.day) })}</p>;
}
