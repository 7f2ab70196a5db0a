import { useEffect, useLayoutEffect, useState } from 'preact/hooks';
import { type Instant, MINUTE } from '../../radio/time';
import { loadAllTexts } from '../shell/language';

/** Undefined until first loaded; keeps the last value while loading anew. A failure goes to the screen's crash boundary. */
export function useLoaded<Value>(
  load: () => Promise<Value> | undefined,
  inputs: readonly unknown[] = [],
): Value | undefined {
  const [state, setState] = useState<{ value?: Value; failure?: unknown }>({});
  useLayoutEffect(() => {
    let isWanted = true;
    load()?.then(
      (value) => isWanted && setState({ value }),
      (failure: unknown) => isWanted && setState({ failure }),
    );
    return () => {
      isWanted = false;
    };
  }, [...inputs]);
  if (state.failure) throw state.failure;
  return state.value;
}

/** Code that the first screen seldom needs, with its texts. A failure to load leaves the screen as it is. */
export function useOptional<Code>(isNeeded: boolean, load: () => Promise<Code>): Code | undefined {
  const withTexts = () => Promise.all([load(), loadAllTexts()]).catch(() => undefined);
  const loaded = useLoaded(() => (isNeeded ? withTexts() : undefined), [isNeeded]);
  return isNeeded ? loaded?.[0] : undefined;
}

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
