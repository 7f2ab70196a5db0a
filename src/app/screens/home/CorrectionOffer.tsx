import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Station } from '../../../radio/log';
import { type OpenLog, openLog } from '../../../store/open-log';
import type { StoredLog } from '../../../store/records';
import { isOtherSite, rememberStation, siteOf, stationText } from '../../components/station/form';
import { changeDetails, mayHaveMoved, SiteChangeButtons } from '../../components/station/SiteChange';
import { toast } from '../../components/Toast';
import { t } from '../../shell/language';
import { go } from '../../shell/navigation';

/** Home's station differs from that of the running log. */
export function CorrectionOffer({ log, station }: { log: StoredLog; station: Station }): JSX.Element {
  const [askingAbout, setAskingAbout] = useState<OpenLog>();
  const correct = async (hasMoved?: boolean) => {
    const open = await openLog(log.id);
    if (!open) return;
    if (hasMoved === undefined && mayHaveMoved(open, station.locator)) return setAskingAbout(open);
    const { call, locator, canton } = station;
    const site = isOtherSite(log.station.locator, locator) ? siteOf(station) : { locator, canton };
    const { text, undo } = await changeDetails(
      open,
      { station: { ...open.log.value.station, call, ...site } },
      hasMoved ?? false,
    );
    go(`/log/${log.id}`);
    toast(text, undo);
  };
  return (
    <div class="notice warning offer">
      {askingAbout ? (
        <SiteChangeButtons open={askingAbout} locator={log.station.locator} onAnswer={correct} />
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
