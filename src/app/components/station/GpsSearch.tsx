import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { type GpsFix, type GpsProblem, watchPosition } from '../../../device/gps';
import type { Station } from '../../../radio/log';
import { MINUTE } from '../../../radio/time';
import { formatDuration, localClock } from '../../shell/format';
import { t } from '../../shell/language';
import { NearestSummit, siteOfSummit } from '../summits/SummitInfo';
import { NO_SITE_DETAILS } from './form';
import { cantonAt, type GpsSite, siteAt } from './gps-site';

/** A station that is further from every summit is not offered one. */
const MAX_SUMMIT_KM = 2;

const GOOD_ENOUGH_M = 25;
const SLOW_AFTER_MS = 15_000;
const CLOCK_TOLERANCE = 2 * MINUTE;

interface Props {
  /** Null where the contest asks for none. */
  canton: string | null;
  summit: string | undefined;
  onChange(part: Partial<Station>): void;
}

const isClockWrong = ({ isFresh, clockAheadMs }: GpsFix): boolean =>
  isFresh && Math.abs(clockAheadMs) > CLOCK_TOLERANCE;

/** Two cached fixes can look like a wrong clock, so that is never the last word. */
const isFinal = (fix: GpsFix): boolean => fix.isFresh && !isClockWrong(fix) && fix.accuracyM <= GOOD_ENOUGH_M;

/** Fills in the locator, and the canton where only one is possible. The receiver runs until a fix is fresh and good, or this leaves the screen. */
export function GpsSearch({ canton, summit, onChange }: Props): JSX.Element {
  const [fix, setFix] = useState<GpsFix>();
  const [problem, setProblem] = useState<GpsProblem | 'slow'>();
  const latest = useRef({ canton, onChange });
  latest.current = { canton, onChange };
  const isDone = problem === 'denied' || problem === 'absent' || (fix !== undefined && isFinal(fix));

  useEffect(() => {
    if (isDone) return;
    const timer = setTimeout(() => setProblem((known) => known ?? 'slow'), SLOW_AFTER_MS);
    let last: GpsSite | undefined;
    const stop = watchPosition((next) => {
      const site = siteAt(next);
      const { canton, onChange } = latest.current;
      // A canton that the operator has set since stays, until the fixes point elsewhere.
      const setsCanton = canton !== null && String(site.cantons) !== String(last?.cantons);
      last = site;
      setFix(next);
      onChange({ locator: site.locators[0], ...(setsCanton && { canton: cantonAt(site, canton) }) });
    }, setProblem);
    return () => {
      clearTimeout(timer);
      stop();
    };
  }, [isDone]);

  return (
    <div class="stack" aria-live="polite">
      {fix ? (
        <GpsFixInfo fix={fix} canton={canton} summit={summit} onChange={onChange} />
      ) : (
        <p class={problem ? 'notice warning' : 'notice'}>{t(`gps.${problem ?? 'searching'}`)}</p>
      )}
    </div>
  );
}

function GpsFixInfo({ fix, canton, summit, onChange }: Props & { fix: GpsFix }): JSX.Element {
  const { locators, cantons } = siteAt(fix);
  const [locator = '', ...neighbours] = locators;
  return (
    <>
      <div class={`notice row ${fix.isFresh ? 'good' : 'warning'}`}>
        <span class="grow">
          {t('gps.fix', {
            locator,
            metres: fix.accuracyM,
            time: localClock(fix.receivedAt - (fix.isFresh ? 0 : fix.clockAheadMs)),
          })}{' '}
          {canton !== null &&
            t(cantons.length === 0 ? 'gps.abroad' : cantons.length === 1 ? 'gps.canton' : 'gps.cantons')}{' '}
          {!fix.isFresh && t('gps.stale')}
        </span>
        {canton !== null &&
          cantons.slice(0, 4).map((name) => (
            <button key={name} type="button" aria-pressed={name === canton} onClick={() => onChange({ canton: name })}>
              {name}
            </button>
          ))}
      </div>
      <NearestSummit
        position={fix}
        maxKm={MAX_SUMMIT_KM}
        chosen={summit}
        onChoose={(near) => onChange(near.reference === summit ? NO_SITE_DETAILS : siteOfSummit(near))}
      />
      {neighbours.length > 0 && (
        <p class="notice warning">{t('gps.neighbour', { locators: neighbours.slice(0, 3).join(', ') })}</p>
      )}
      {isClockWrong(fix) && (
        <p class="notice warning">{t('gps.clock', { duration: formatDuration(Math.abs(fix.clockAheadMs)) })}</p>
      )}
    </>
  );
}
