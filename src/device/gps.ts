import type { Position } from '../radio/locator';
import type { Instant } from '../radio/time';
import { noteGpsFix } from './gps-permission';

export interface GpsFix extends Position {
  accuracyM: number;
  /** By the phone's clock. */
  receivedAt: Instant;
  /** How far the phone's clock is ahead of the time that came with the fix. */
  clockAheadMs: number;
  /** False for a fix that may come from the phone's cache, and so from another place. */
  isFresh: boolean;
}

export type GpsProblem = 'denied' | 'absent' | 'no-signal';

const MAX_AGE_MS = 10_000;

/** How much the delay of two live fixes may differ. */
const MAX_JITTER_MS = 3000;

/** Watches until the returned function is called. It has no time limit: without a network a first fix can take ten minutes. */
export function watchPosition(onFix: (fix: GpsFix) => void, onProblem: (problem: GpsProblem) => void): () => void {
  const { geolocation } = navigator;
  if (!geolocation || !isSecureContext) {
    onProblem('absent');
    return () => {};
  }
  let last: { timestamp: number; clockAheadMs: number } | undefined;
  const watch = geolocation.watchPosition(
    ({ coords, timestamp }) => {
      const clockAheadMs = Date.now() - timestamp;
      // A cached fix is simply old. A wrong clock shows as an offset that stays while the fixes' times advance.
      const keepsOffset =
        !!last && timestamp > last.timestamp && Math.abs(clockAheadMs - last.clockAheadMs) <= MAX_JITTER_MS;
      last = { timestamp, clockAheadMs };
      noteGpsFix();
      onFix({
        lat: coords.latitude,
        lon: coords.longitude,
        accuracyM: Math.round(coords.accuracy),
        receivedAt: Date.now(),
        clockAheadMs,
        isFresh: Math.abs(clockAheadMs) <= MAX_AGE_MS || keepsOffset,
      });
    },
    (failure) => onProblem(failure.code === failure.PERMISSION_DENIED ? 'denied' : 'no-signal'),
    { enableHighAccuracy: true, maximumAge: 0 },
  );
  return () => geolocation.clearWatch(watch);
}
