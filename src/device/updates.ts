import { type ReadonlySignal, signal } from '@preact/signals';
import { APPLY_UPDATE } from './service-worker-link';

const isReady = signal(false);
const isWaiting = signal(false);

/** Whether every screen is on the device. */
export const isOfflineReady: ReadonlySignal<boolean> = isReady;

/** Whether a new version waits. It starts by itself once Hilltop has been closed. */
export const hasUpdate: ReadonlySignal<boolean> = isWaiting;

/** Installs the service worker. Without HTTPS, or where the browser refuses, the app runs on and is never offline-ready. */
export async function watchForUpdates(): Promise<void> {
  if (import.meta.env.DEV || !('serviceWorker' in navigator)) return;
  try {
    const workbox = new (await import('workbox-window')).Workbox('./sw.js');
    workbox.addEventListener('waiting', () => {
      isWaiting.value = true;
    });
    void navigator.serviceWorker.ready.then(() => {
      isReady.value = true;
    });
    await workbox.register({ immediate: true });
  } catch (cause) {
    console.warn(cause);
  }
}

/** Restarts this tab in the new version. Gives false, and changes nothing, while Hilltop is open in another tab. */
export async function applyUpdate(): Promise<boolean> {
  const restart = () => location.reload();
  const waiting = (await navigator.serviceWorker.getRegistration())?.waiting;
  if (!waiting) {
    restart();
    return true;
  }
  const { messageSW } = await import('workbox-window');
  navigator.serviceWorker.addEventListener('controllerchange', restart);
  const isApplied = Boolean(await messageSW(waiting, { type: APPLY_UPDATE }));
  if (!isApplied) navigator.serviceWorker.removeEventListener('controllerchange', restart);
  return isApplied;
}

/** For a screen that did not load. A plain reload would bring the old version again while a new one waits. */
export async function reloadNewest(): Promise<void> {
  const hasRestarted = 'serviceWorker' in navigator && (await applyUpdate().catch(() => false));
  if (!hasRestarted) location.reload();
}
