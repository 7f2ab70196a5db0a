import { NOTICES, showDueNotices } from '../device/due-notices';

declare const self: ServiceWorkerGlobalScope;

/** An open window only comes to the front: it may be in the middle of a QSO. */
async function openApp(path: string): Promise<void> {
  const [open] = await self.clients.matchAll({ type: 'window' });
  await (open ? open.focus() : self.clients.openWindow(`${self.registration.scope}#${path}`));
}

export function serveNotices(): void {
  self.addEventListener('periodicsync', (event) => {
    const wakeUp = event as ExtendableEvent & { tag: string };
    if (wakeUp.tag === NOTICES) wakeUp.waitUntil(showDueNotices(self.registration));
  });
  self.addEventListener('notificationclick', (event) => {
    event.notification.close();
    event.waitUntil(openApp(event.notification.data));
  });
}
