import { isPage, isVersioned, type Release, revisionOf, withNeeds } from './release.ts';

const PARALLEL_DOWNLOADS = 4;

/** The files of one release that this browser has. Releases share a cache, so an update fetches only what changed. */
export class KeptFiles {
  readonly release: Release;
  readonly #root: string;
  readonly #openCache: () => Promise<Cache>;

  /** `root` is the address of the home page. */
  constructor(release: Release, root: string, openCache: () => Promise<Cache>) {
    this.release = release;
    this.#root = root;
    this.#openCache = openCache;
  }

  /** The file at an address, if the release has one. As on a static host, `/guides` is the page at `/guides/`. */
  pathOf(address: string): string | undefined {
    const { origin, pathname } = new URL(address);
    if (!`${origin}${pathname}`.startsWith(this.#root)) return undefined;
    const path = `${origin}${pathname}`.slice(this.#root.length).replace(/(^|\/)index\.html$/, '$1');
    return [path, `${path}/`].find((each) => Object.hasOwn(this.release.files, each));
  }

  /** Which of these files, and of all that they need, are not kept. */
  async missing(paths: string[]): Promise<string[]> {
    const keys = new Set((await (await this.#openCache()).keys()).map(({ url }) => url));
    return withNeeds(this.release, paths).filter((path) => !keys.has(this.#keyOf(path)));
  }

  /** A page, or the search index, is given only if all that it needs is here too. */
  async read(path: string): Promise<Response | undefined> {
    const mustBeWhole = !isVersioned(path) && this.release.files[path]?.needs;
    if (mustBeWhole && (await this.missing([path])).length > 0) return undefined;
    return (await this.#openCache()).match(this.#keyOf(path), { ignoreVary: true });
  }

  /** @throws If the host has answered with an error, or with the file of another release. */
  async write(path: string, response: Response): Promise<void> {
    const content = await response.arrayBuffer();
    const revision = this.release.files[path]?.revision;
    const isExpected = isPage(path)
      ? revision && new TextDecoder().decode(content).includes(revision)
      : revision === (await revisionOf(content));
    if (!isExpected) throw new Error(`/${path} is not the file of this release.`);
    // A new response, since a browser refuses a redirected one for a page.
    const copy = new Response(content, { headers: response.headers });
    await (await this.#openCache()).put(this.#keyOf(path), copy);
  }

  /** Downloads what is missing of these files, and of all that they need. */
  async download(paths: string[]): Promise<void> {
    const queue = await this.missing(paths);
    const work = async () => {
      for (let path = queue.shift(); path !== undefined; path = queue.shift()) {
        const cache = isVersioned(path) ? 'default' : 'no-cache';
        await this.write(path, await fetch(this.#root + path, { cache }));
      }
    };
    await Promise.all(Array.from({ length: PARALLEL_DOWNLOADS }, work));
  }

  async dropOtherReleases(): Promise<void> {
    const own = new Set(Object.keys(this.release.files).map((path) => this.#keyOf(path)));
    const cache = await this.#openCache();
    for (const key of await cache.keys()) if (!own.has(key.url)) await cache.delete(key);
  }

  #keyOf(path: string): string {
    return `${this.#root}${path}?revision=${this.release.files[path]?.revision}`;
  }
}
