import { HOUR } from '../radio/time';
import { NOTICES, type PlannedNotification, showDueNotices } from './service-worker-link';

/** Chrome may wake an installed app about twice a day, at times of its own choosing. */
interface WakingRegistration extends ServiceWorkerRegistration {
  periodicSync?: {
    register(tag: string, options: { minInterval: number }): Promise<void>;
    unregister(tag: string): Promise<void>;
  };
}

/** `absent` in an iPhone's browser tab, among others. */
export const notificationPermission = (): NotificationPermission | 'absent' =>
  'Notification' in globalThis && 'serviceWorker' in navigator ? Notification.permission : 'absent';

/** Works only from a tap. */
export const askToNotify = async (): Promise<boolean> => (await Notification.requestPermission()) === 'granted';

/** Shows what is due and leaves the rest for later. It goes through the service worker, as phones demand. */
export async function planNotices(notices: PlannedNotification[]): Promise<void> {
  if (notificationPermission() !== 'granted') return;
  const registration: WakingRegistration = await navigator.serviceWorker.ready;
  await showDueNotices(registration, notices);
  const { periodicSync } = registration;
  const asked =
    notices.length > 0 ? periodicSync?.register(NOTICES, { minInterval: HOUR }) : periodicSync?.unregister(NOTICES);
  // A browser that refuses still notifies while the app is open, and the schedule promises no more.
  await asked?.catch(() => undefined);
}

/** Zero clears it. Where the app is not installed there is no icon to put it on. */
export async function showBadge(count: number): Promise<void> {
  await navigator.setAppBadge?.(count).catch(() => undefined);
}
