import { type ReadonlySignal, signal } from '@preact/signals';

/** Phones report magnetic north, which lies about this far east of true north in and around Switzerland. */
const DECLINATION = 3;
const RADIANS = Math.PI / 180;
const EVENTS = ['deviceorientationabsolute', 'deviceorientation'] as const;

type Orientation = DeviceOrientationEvent & { webkitCompassHeading?: number; webkitCompassAccuracy?: number };

const permission = globalThis.DeviceOrientationEvent as { requestPermission?(): Promise<string> } | undefined;

function magneticHeading(event: Orientation, screenAngle: number): number | null {
  const { absolute, alpha, beta, gamma, webkitCompassHeading, webkitCompassAccuracy = 0 } = event;
  if (webkitCompassHeading !== undefined) return webkitCompassAccuracy < 0 ? null : webkitCompassHeading + screenAngle;
  if (!absolute || alpha === null) return null;
  // The screen's rightward axis stays level whether the phone lies flat or stands upright, so we follow that.
  const [tilt, roll, turn] = [(beta ?? 0) * RADIANS, (gamma ?? 0) * RADIANS, screenAngle * RADIANS];
  const across = Math.cos(roll) * Math.cos(turn);
  const along = Math.sin(tilt) * Math.sin(roll) * Math.cos(turn) - Math.cos(tilt) * Math.sin(turn);
  return -alpha - Math.atan2(along, across) / RADIANS;
}

function follow(event: Orientation): void {
  const magnetic = magneticHeading(event, screen.orientation?.angle ?? 0);
  if (magnetic !== null) latest.value = Math.round(magnetic + DECLINATION + 720) % 360;
}

const latest = signal<number | null>(null, {
  watched() {
    for (const name of EVENTS) addEventListener(name, follow);
  },
  unwatched() {
    for (const name of EVENTS) removeEventListener(name, follow);
    latest.value = null;
  },
});

/** Where the operator faces, in degrees from true north. The sensor runs only while something shows this. */
export const heading: ReadonlySignal<number | null> = latest;

/** A laptop's browser offers to ask too, and has no compass. */
export const mayAskForCompass = signal(Boolean(permission?.requestPermission) && navigator.maxTouchPoints > 0);

/** Works only from a tap. A refusal needs no message: the plain bearing stays. */
export async function askForCompass(): Promise<void> {
  await permission?.requestPermission?.().catch(() => 'denied');
  mayAskForCompass.value = false;
}
