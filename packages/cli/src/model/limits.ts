/** Input up to this size is held in memory and gets every repair. Longer input is streamed. */
export const REPAIR_LIMIT = 16 * 2 ** 20;

/** The inspector's own limit. Reading stops just past it, and the inspector then names it. */
export const INSPECT_LIMIT = 64 * 2 ** 20;

/** How much is read at a time: whole groups of most codecs, and little enough to stay in the cache. */
export const CHUNK_SIZE = 240 * 1024;
