// Apart from gps.ts, because the first screen needs only this.
let hasGivenFix = false;

export function noteGpsFix(): void {
  hasGivenFix = true;
}

/** Whether GPS can be used without a question. Safari's answer is missing or says "prompt", so a fix that it gave counts too. */
export async function isGpsAllowed(): Promise<boolean> {
  const permission = await navigator.permissions?.query({ name: 'geolocation' }).catch(() => undefined);
  return hasGivenFix || permission?.state === 'granted';
}
