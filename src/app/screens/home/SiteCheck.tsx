import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { isPortable } from '../../../qso-input/known-stations';
import type { Station } from '../../../radio/log';
import { openLog } from '../../../store/open-log';
import type { StoredLog } from '../../../store/records';
import { isOtherSite, rememberStation, siteOf } from '../../components/station/form';
import { changeDetails, mayHaveMoved, SiteChangeButtons } from '../../components/station/SiteChange';
import { toast } from '../../components/Toast';
import { formatDay } from '../../shell/format';
import { t } from '../../shell/language';
import { go } from '../../shell/navigation';

const stationText = ({ call, locator, canton }: Station): string => [call, locator, canton].filter(Boolean).join(' ');

function CorrectionOffer({ log, station }: { log: StoredLog; station: Station }): JSX.Element {
  const [isAsking, setIsAsking] = useState(false);
  const correct = async (hasMoved?: boolean) => {
    const open = await openLog(log.id);
    if (!open) return;
    if (hasMoved === undefined && mayHaveMoved(open, station.locator)) return setIsAsking(true);
    const { call, locator, canton } = station;
    const site = isOtherSite(log.station.locator, locator) ? siteOf(station) : { locator, canton };
    const undo = await changeDetails(
      open,
      { station: { ...open.log.value.station, call, ...site } },
      hasMoved ?? false,
    );
    go(`/log/${log.id}`);
    toast(t('setup.saved'), undo);
  };
  return (
    <div class="notice warning offer">
      {isAsking ? (
        <SiteChangeButtons locator={log.station.locator} onAnswer={correct} />
      ) : (
        <>
          <span>{t('home.other-site', { site: stationText(log.station) })}</span>
          {/* The log may be the one that is right, after a correction on another device. */}
          <button type="button" onClick={() => rememberStation({ call: log.station.call, ...siteOf(log.station) })}>
            {t('home.log-is-right')}
          </button>
          <button type="button" onClick={() => correct()}>
            {t('home.correct-log')}
          </button>
        </>
      )}
    </div>
  );
}

interface Props {
  station: Station;
  /** This station's log of tonight, from whatever site. */
  tonights: StoredLog | undefined;
  latest: StoredLog | undefined;
}

/** Guards against a correction that misses the running log, and against a portable station scored from last month's hill. */
export function SiteCheck({ station, tonights, latest }: Props): JSX.Element | null {
  if (tonights) {
    return stationText(tonights.station) === stationText(station) ? null : (
      <CorrectionOffer log={tonights} station={station} />
    );
  }
  const { call, locator } = station;
  if (!locator || !isPortable(call) || latest?.station.locator !== locator) return null;
  return <p class="notice warning">{t('home.last-site', { locator, day: formatDay(latest.day) })}</p>;
}
