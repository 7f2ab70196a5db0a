import { useEffect, useState } from 'preact/hooks';
import { type Instant, MINUTE } from '../../radio/time';

/** The present minute. It renders again on each full minute and on return from the background, and does nothing between. */
export function useNow(): Instant {
  const [ticks, setTicks] = useState(0);
  useEffect(() => {
    const tick = () => setTicks(ticks + 1);
    const timer = setTimeout(tick, MINUTE - (Date.now() % MINUTE));
    document.addEventListener('visibilitychange', tick);
    return () => {
      clearTimeout(timer);
      document.removeEventListener('visibilitychange', tick);
    };
  }, [ticks]);
  return thisMinute();
}

export const thisMinute = (): Instant => Math.floor(Date.now() / MINUTE) * MINUTE;
