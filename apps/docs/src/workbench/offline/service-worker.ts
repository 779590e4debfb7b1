import { cleanupOutdatedCaches, type PrecacheEntry, precacheAndRoute } from 'workbox-precaching';

/** Written in by the build. */
declare const FILES: PrecacheEntry[];

/** The DOM's types and a service worker's cannot both be loaded, so this is the part in use. */
interface Scope {
  clients: { claim(): Promise<void>; matchAll(options: object): Promise<unknown[]> };
  skipWaiting(): Promise<void>;
  addEventListener(
    type: string,
    listener: (event: MessageEvent & { waitUntil(work: Promise<unknown>): void }) => void,
  ): void;
}

const scope = self as unknown as Scope;

precacheAndRoute(FILES, {
  ignoreURLParametersMatching: [/./],
  // A static host answers /guides with the page at /guides/, and so must we when there is no network.
  urlManipulation: ({ url }) => [new URL(`${url.pathname}/index.html`, url)],
});
cleanupOutdatedCaches();

scope.addEventListener('activate', (event) => event.waitUntil(scope.clients.claim()));

// Taking over deletes the old version's files, which another open tab may still need.
scope.addEventListener('message', (event) => {
  const takeOver = async () => {
    const tabs = await scope.clients.matchAll({ type: 'window', includeUncontrolled: true });
    if (tabs.length > 1) event.ports[0]?.postMessage('other-tabs');
    else await scope.skipWaiting();
  };
  if (event.data === 'take-over') event.waitUntil(takeOver());
});
