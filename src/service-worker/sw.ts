import { PrecacheController, type PrecacheEntry, PrecacheRoute } from 'workbox-precaching';
import { registerRoute } from 'workbox-routing';
import { APPLY_UPDATE, FILE_NAME_HEADER, INCOMING_CACHE, NOTICES, showDueNotices } from '../device/service-worker-link';

declare const self: ServiceWorkerGlobalScope & { __WB_MANIFEST: PrecacheEntry[] };

const { scope } = self.registration;

// Screens live behind the #, so no other address is answered with the app's page, and a calendar stays a calendar.
const precache = new PrecacheController({ cacheName: `hilltop-app-${scope}` });
precache.precache(self.__WB_MANIFEST);
registerRoute(new PrecacheRoute(precache, { ignoreURLParametersMatching: [/./] }));

// The page of the first visit must find its lazy screens offline too.
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));

async function openWindows(): Promise<WindowClient[]> {
  const windows = await self.clients.matchAll({ type: 'window', includeUncontrolled: true });
  return windows.filter(({ url }) => url.startsWith(scope));
}

/** Taking over clears the old version's files, which a log in another tab may still need. */
async function applyUpdate(answer: MessagePort | undefined): Promise<void> {
  const isAlone = (await openWindows()).length <= 1;
  answer?.postMessage(isAlone);
  if (isAlone) await self.skipWaiting();
}

self.addEventListener('message', (event) => {
  if (event.data?.type === APPLY_UPDATE) event.waitUntil(applyUpdate(event.ports[0]));
});

async function receiveSharedFiles({ request }: { request: Request }): Promise<Response> {
  const [form, cache] = await Promise.all([request.formData(), caches.open(INCOMING_CACHE)]);
  for (const file of form.getAll('files')) {
    if (typeof file === 'string') continue;
    const headers = { [FILE_NAME_HEADER]: encodeURIComponent(file.name) };
    await cache.put(`${scope}share/${crypto.randomUUID()}`, new Response(file, { headers }));
  }
  return Response.redirect(`${scope}#/check`, 303);
}

registerRoute(({ url }) => url.href === `${scope}share`, receiveSharedFiles, 'POST');

// Android wakes an installed app now and then, which lets reminders reach it while it is closed.
self.addEventListener('periodicsync', (event) => {
  const wakeUp = event as ExtendableEvent & { tag: string };
  if (wakeUp.tag === NOTICES) wakeUp.waitUntil(showDueNotices(self.registration));
});

self.addEventListener('notificationclick', (event) => {
  event.notification.close();
  event.waitUntil(openWindows().then(([open]) => (open ? open.focus() : self.clients.openWindow(scope))));
});
