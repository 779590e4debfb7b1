import type { KeptFiles } from './kept-files.ts';
import { isVersioned, OFFLINE_PAGE } from './release.ts';
import { savesData } from './save-data.ts';

/** The part of a service worker's fetch event that we use. */
export interface Fetching {
  request: Request;
  waitUntil(work: Promise<unknown>): void;
}

// Storage may be full or blocked, and that must not fail a request.
const nothing = () => undefined;

/**
 * The core comes from the cache, so it changes only with an update. Any other page comes from the network if there is
 * one: an old copy could ask for a script that the host no longer has.
 */
export async function answer(kept: KeptFiles, event: Fetching): Promise<Response> {
  const { request } = event;
  const path = kept.pathOf(request.url);
  const read = (path?: string) => (path === undefined ? undefined : kept.read(path).catch(nothing));
  const keep = async (path: string, response: Response) => {
    await kept.write(path, response);
    if (!savesData() && !isVersioned(path)) await kept.download([path]);
  };

  const prefersCopy = path !== undefined && (isVersioned(path) || kept.release.core.includes(path));
  const copy = prefersCopy && (await read(path));
  if (copy) return copy;
  try {
    const response = await fetch(request);
    if (path !== undefined && response.ok) event.waitUntil(keep(path, response.clone()).catch(nothing));
    return response;
  } catch (error) {
    const fallback = (await read(path)) ?? (request.mode === 'navigate' && (await read(OFFLINE_PAGE)));
    if (!fallback) throw error;
    return fallback;
  }
}
