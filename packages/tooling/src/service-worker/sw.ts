// The service worker of every app that starts offline. It keeps one whole build, and answers from it.
import { type PrecacheEntry, precacheAndRoute } from 'workbox-precaching';

declare const self: ServiceWorkerGlobalScope & { __WB_MANIFEST: PrecacheEntry[] };

// The build lists its files here. An app reads its own query, so that is no part of a file's name.
precacheAndRoute(self.__WB_MANIFEST, { ignoreURLParametersMatching: [/./] });

// The page of a first visit may lose the network before it has loaded all its parts.
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));

// A new build takes over only when a page asks, or when all pages have closed.
self.addEventListener('message', (event) => {
  if (event.data === 'TakeOver') event.waitUntil(self.skipWaiting());
});

self.addEventListener('notificationclick', (event) => {
  event.notification.close();
  event.waitUntil(showApp());
});

async function showApp(): Promise<void> {
  const [page] = await self.clients.matchAll({ type: 'window' });
  await (page ? page.focus() : self.clients.openWindow(self.registration.scope));
}
