import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { type GpsFix, type GpsProblem, watchPosition } from '../../../device/gps';
import { distinct } from '../../../lib/lists';
import { cantonsNear } from '../../../radio/canton-borders';
import { locatorAt, pointsWithin } from '../../../radio/locator';
import type { Station } from '../../../radio/log';
import { MINUTE } from '../../../radio/time';
import { formatDuration, localClock } from '../../shell/format';
import { t } from '../../shell/language';

const GOOD_ENOUGH_M = 25;
const SLOW_AFTER_MS = 15_000;
const CLOCK_TOLERANCE = 2 * MINUTE;

interface Props {
  /** Null where the contest asks for none. */
  canton: string | null;
  onChange(part: Partial<Station>): void;
}

/** Fills in the locator and suggests the canton. The receiver runs until the fix is good, or this leaves the screen. */
export function GpsSearch({ canton, onChange }: Props): JSX.Element {
  const [fix, setFix] = useState<GpsFix>();
  const [problem, setProblem] = useState<GpsProblem | 'slow'>();
  const change = useRef(onChange);
  change.current = onChange;
  const isDone = problem === 'denied' || problem === 'absent' || (fix !== undefined && fix.accuracyM <= GOOD_ENOUGH_M);

  useEffect(() => {
    if (isDone) return;
    const timer = setTimeout(() => setProblem((known) => known ?? 'slow'), SLOW_AFTER_MS);
    const stop = watchPosition((next) => {
      setFix(next);
      change.current({ locator: locatorAt(next) });
    }, setProblem);
    return () => {
      clearTimeout(timer);
      stop();
    };
  }, [isDone]);

  return (
    <div class="stack" aria-live="polite">
      {fix ? (
        <GpsFixInfo fix={fix} canton={canton} onChange={onChange} />
      ) : (
        <p class={problem ? 'notice warning' : 'notice'}>{t(`gps.${problem ?? 'searching'}`)}</p>
      )}
    </div>
  );
}

function GpsFixInfo({ fix, canton, onChange }: Props & { fix: GpsFix }): JSX.Element {
  const [locator = '', ...neighbours] = distinct(pointsWithin(fix, fix.accuracyM).map(locatorAt));
  const cantons = cantonsNear(fix, fix.accuracyM);
  return (
    <>
      <div class="notice good row">
        <span class="grow">
          {t('gps.fix', { locator, metres: fix.accuracyM, time: localClock(fix.receivedAt) })}{' '}
          {canton !== null &&
            t(cantons.length === 0 ? 'gps.abroad' : cantons.length === 1 ? 'gps.canton' : 'gps.cantons')}
        </span>
        {canton !== null &&
          cantons.slice(0, 4).map((name) => (
            <button key={name} type="button" aria-pressed={name === canton} onClick={() => onChange({ canton: name })}>
              {name}
            </button>
          ))}
      </div>
      {neighbours.length > 0 && (
        <p class="notice warning">{t('gps.neighbour', { locators: neighbours.slice(0, 3).join(', ') })}</p>
      )}
      {Math.abs(fix.clockAheadMs) > CLOCK_TOLERANCE && (
        <p class="notice warning">{t('gps.clock', { duration: formatDuration(Math.abs(fix.clockAheadMs)) })}</p>
      )}
    </>
  );
}
