import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { watchPosition } from '../../../device/gps';
import type { Station } from '../../../radio/log';
import { MINUTE } from '../../../radio/time';
import { readLocal, writeLocal } from '../../../store/local';
import { t } from '../../shell/language';
import type { LogScreenProps } from '../Screen';
import { toast } from '../Toast';
import { isOtherSite, NO_SITE_DETAILS } from './form';
import { cantonAt, type GpsSite, siteAt } from './gps-site';
import { changeDetails, mayHaveMoved, SiteChangeButtons } from './SiteChange';

/** A rougher fix comes from a network's mast and proves nothing. */
const MAX_ACCURACY_M = 500;
const GOOD_ACCURACY_M = 50;

/** After this long without a good fix, the battery matters more. */
const TIMEOUT_MS = 20 * MINUTE;

function useGpsSite(): GpsSite | undefined {
  const [site, setSite] = useState<GpsSite>();
  const [isDone, setIsDone] = useState(false);
  useEffect(() => {
    if (isDone) return;
    const timer = setTimeout(() => setIsDone(true), TIMEOUT_MS);
    const stop = watchPosition(
      (fix) => {
        if (!fix.isFresh || fix.accuracyM > MAX_ACCURACY_M) return;
        setSite(siteAt(fix));
        setIsDone(fix.accuracyM <= GOOD_ACCURACY_M);
      },
      (problem) => setIsDone(problem !== 'no-signal'),
    );
    return () => {
      clearTimeout(timer);
      stop();
    };
  }, [isDone]);
  return site;
}

/** The station as GPS sees it. What the fix leaves possible stays as it was stated. */
function stationAt(site: GpsSite, station: Station, hasCanton: boolean): Station {
  const isPossible = site.locators.some((locator) => station.locator?.startsWith(locator));
  const locator = isPossible ? station.locator : site.locators[0];
  const canton = hasCanton ? cantonAt(site, station.canton) : station.canton;
  return { ...station, ...(isOtherSite(station.locator, locator) && NO_SITE_DETAILS), locator, canton };
}

const siteText = ({ locator, canton }: Station): string => [locator, canton].filter(Boolean).join(' ');

/** Compares the log's site with GPS in the background, and offers the correction. */
export function SiteOffer({ open }: LogScreenProps): JSX.Element | null {
  const { id, station } = open.log.value;
  const site = useGpsSite();
  const [declined, setDeclined] = useState(() => readLocal<string>(`declined-site.${id}`));
  const [isAsking, setIsAsking] = useState(false);
  if (!site) return null;
  const corrected = stationAt(site, station, open.scored.value.card.rules.stationFields.includes('canton'));
  const [stated, found] = [siteText(station), siteText(corrected)];
  if (stated === found || declined === `${stated}, ${found}`) return null;

  const correct = async (hasMoved: boolean) => {
    setIsAsking(false);
    const { text, undo } = await changeDetails(open, { station: corrected }, hasMoved);
    toast(text, undo);
  };
  const decline = () => {
    setDeclined(`${stated}, ${found}`);
    writeLocal(`declined-site.${id}`, `${stated}, ${found}`);
  };
  return (
    <div class="log-notice" role="alert">
      {isAsking ? (
        <SiteChangeButtons open={open} locator={station.locator} onAnswer={correct} />
      ) : (
        <>
          <span>{t('notice.other-site', { found, stated })}</span>
          <div class="row">
            <button
              type="button"
              class="primary"
              onClick={() => (mayHaveMoved(open, corrected.locator) ? setIsAsking(true) : correct(false))}
            >
              {t('notice.use-site', { site: found })}
            </button>
            <button type="button" onClick={decline}>
              {t('notice.keep-site', { site: stated })}
            </button>
          </div>
        </>
      )}
    </div>
  );
}
