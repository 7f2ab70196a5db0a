import type { Instant } from '../radio/time';

// What the page and the service worker agree on.

/** Answered with false while Hilltop is open in another tab. */
export const APPLY_UPDATE = 'apply-update';

/** The cache in which shared files wait for the page. */
export const INCOMING_CACHE = 'hilltop-incoming';

export const FILE_NAME_HEADER = 'X-File-Name';

// Shared by the page and the service worker. The notices wait in a cache, ready worded, where both can reach them.

export interface PlannedNotification {
  tag: string;
  title: string;
  body: string;
  at: Instant;
  until: Instant;
  isShown?: boolean;
}

/** The name of the cache, and of the wake-up that the browser may grant. */
export const NOTICES = 'hilltop-notices';

const addressIn = ({ scope }: ServiceWorkerRegistration): string => `${scope}notices.json`;

async function showOnce(registration: ServiceWorkerRegistration, planned?: PlannedNotification[]): Promise<void> {
  const cache = await caches.open(NOTICES);
  const waiting: PlannedNotification[] = (await (await cache.match(addressIn(registration)))?.json()) ?? [];
  const shown = new Set(waiting.filter(({ isShown }) => isShown).map(({ tag }) => tag));
  const notices = planned ?? waiting;
  const now = Date.now();
  for (const { tag, title, body, at, until } of notices) {
    if (shown.has(tag) || now < at || now >= until) continue;
    await registration.showNotification(title, { tag, body });
    shown.add(tag);
  }
  const kept = notices.map((notice) => ({ ...notice, isShown: shown.has(notice.tag) }));
  await cache.put(addressIn(registration), new Response(JSON.stringify(kept)));
}

/** Shows each due notice once, however many tabs ask at the same time. `planned` replaces the notices that wait. */
export async function showDueNotices(
  registration: ServiceWorkerRegistration,
  planned?: PlannedNotification[],
): Promise<void> {
  await navigator.locks.request(NOTICES, () => showOnce(registration, planned));
}
