import { answer, type Fetching } from './answer.ts';
import { KeptFiles } from './kept-files.ts';
import type { Release } from './release.ts';
import { savesData } from './save-data.ts';

/** Written in by the build. */
declare const RELEASE: Release;

type Lasting = Pick<Fetching, 'waitUntil'>;

/** The DOM's types and a service worker's cannot both be loaded, so this is the part in use. */
interface Scope {
  registration: ServiceWorkerRegistration;
  clients: { claim(): Promise<void>; matchAll(options: object): Promise<unknown[]> };
  skipWaiting(): Promise<void>;
  addEventListener<Type extends keyof Events>(type: Type, listener: (event: Events[Type]) => void): void;
}

interface Events {
  install: Lasting;
  activate: Lasting;
  fetch: Fetching & { respondWith(response: Promise<Response>): void };
  message: Lasting & MessageEvent<unknown> & { source: { url: string } };
}

const scope = self as unknown as Scope;
const root = scope.registration.scope;
const kept = new KeptFiles(RELEASE, root, () => caches.open(`sextet:${root}`));

scope.addEventListener('install', (event) => {
  if (!savesData()) event.waitUntil(kept.download(RELEASE.core));
});

scope.addEventListener('activate', (event) => {
  // A browser may still have a copy of the whole site under this name.
  const unused = caches.delete(`workbox-precache-v2-${root}`);
  event.waitUntil(Promise.all([unused, kept.dropOtherReleases(), scope.clients.claim()]));
});

scope.addEventListener('fetch', (event) => {
  const { method, url } = event.request;
  if (method === 'GET' && url.startsWith(root)) event.respondWith(answer(kept, event));
});

/** Taking over deletes the old version's files, which another open tab may still need. */
async function takeOver(port?: MessagePort): Promise<void> {
  const tabs = await scope.clients.matchAll({ type: 'window', includeUncontrolled: true });
  if (tabs.length > 1) port?.postMessage('other-tabs');
  else await scope.skipWaiting();
}

/** Keeps the page that asks, which may have loaded before this worker, and replies whether the core is whole. */
async function keepPage(address: string, port?: MessagePort): Promise<void> {
  const page = kept.pathOf(address);
  const wanted = page === undefined ? RELEASE.core : [...RELEASE.core, page];
  if (!savesData()) await kept.download(wanted).catch(() => undefined);
  port?.postMessage((await kept.missing(RELEASE.core)).length === 0);
}

scope.addEventListener('message', (event) => {
  if (event.data === 'take-over') event.waitUntil(takeOver(event.ports[0]));
  if (event.data === 'keep-page') event.waitUntil(keepPage(event.source.url, event.ports[0]));
});
