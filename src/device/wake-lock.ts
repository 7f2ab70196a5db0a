/** A lock ends when the page is hidden, and Safari grants one only after a tap. */
const OCCASIONS = ['visibilitychange', 'pointerup', 'click', 'keydown'];

/** Keeps the screen on until the returned function is called. Where the browser refuses, the screen sleeps as usual. */
export function keepAwake(): () => void {
  let lock: WakeLockSentinel | undefined;
  let isAsking = false;
  let isWanted = true;
  const request = async () => {
    if (document.hidden || isAsking || (lock && !lock.released)) return;
    isAsking = true;
    lock = await navigator.wakeLock?.request('screen').catch(() => undefined);
    isAsking = false;
    if (!isWanted) await lock?.release();
  };
  const ask = ({ type }: Event) => {
    if (type === 'visibilitychange' && document.hidden) lock = undefined;
    void request();
  };
  void request();
  for (const name of OCCASIONS) document.addEventListener(name, ask, true);
  return () => {
    isWanted = false;
    for (const name of OCCASIONS) document.removeEventListener(name, ask, true);
    void lock?.release();
  };
}
