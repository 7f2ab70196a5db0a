import { useEffect, useRef } from 'preact/hooks';

/** Catches the Back gesture with a second history entry for the same address. */
export function useBackGuard(isOn: boolean, onBack: () => void): void {
  const latest = useRef(onBack);
  latest.current = onBack;
  // Read here, because the operator may have left for another screen by the time the effect runs.
  const { hash } = location;
  useEffect(() => {
    if (!isOn) return;
    const isUnguarded = () => location.hash === hash && !history.state?.isBackGuard;
    const guard = () => isUnguarded() && history.pushState({ isBackGuard: true }, '');
    const catchBack = () => isUnguarded() && latest.current();
    // Browsers skip entries that were added without a touch or a key, so the guard is renewed by the next one.
    if (navigator.userActivation?.hasBeenActive !== false) guard();
    const listening = new AbortController();
    for (const touch of ['pointerup', 'keyup']) addEventListener(touch, guard, listening);
    addEventListener('popstate', catchBack, listening);
    return () => listening.abort();
  }, [isOn]);
}
