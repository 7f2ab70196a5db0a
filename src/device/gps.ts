import type { Position } from '../radio/locator';
import type { Instant } from '../radio/time';

export interface GpsFix extends Position {
  accuracyM: number;
  heightM: number | null;
  /** By the phone's clock. */
  receivedAt: Instant;
  /** How far the phone's clock is ahead of the time that came with the fix. */
  clockAheadMs: number;
}

export type GpsProblem = 'denied' | 'absent' | 'no-signal';

/** Watches until the returned function is called. It has no time limit: without a network a first fix can take ten minutes. */
export function watchPosition(onFix: (fix: GpsFix) => void, onProblem: (problem: GpsProblem) => void): () => void {
  const { geolocation } = navigator;
  if (!geolocation || !isSecureContext) {
    onProblem('absent');
    return () => {};
  }
  const watch = geolocation.watchPosition(
    ({ coords, timestamp }) =>
      onFix({
        lat: coords.latitude,
        lon: coords.longitude,
        accuracyM: Math.round(coords.accuracy),
        heightM: coords.altitude,
        receivedAt: Date.now(),
        clockAheadMs: Date.now() - timestamp,
      }),
    (failure) => onProblem(failure.code === failure.PERMISSION_DENIED ? 'denied' : 'no-signal'),
    { enableHighAccuracy: true, maximumAge: 0 },
  );
  return () => geolocation.clearWatch(watch);
}
