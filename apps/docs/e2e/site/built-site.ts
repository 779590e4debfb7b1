import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const DIST = fileURLToPath(new URL('../../dist', import.meta.url));

/** The HTML of each of the site's pages, by its path without the first slash: `''`, `'guides/padding/'`. */
export function pagesIn(dist: string): Map<string, string> {
  const files = readdirSync(dist, { recursive: true, encoding: 'utf8' }).filter((file) =>
    file.endsWith('.html'),
  );
  return new Map(
    files
      .sort()
      .map(
        (file) =>
          [
            file.replaceAll('\\', '/').replace(/index\.html$/, ''),
            readFileSync(join(dist, file), 'utf8'),
          ] as const,
      )
      // The frame in which the TypeScript playground runs code is no page.
      .filter(([, html]) => html.includes('<main')),
  );
}

const LINK = /<(?:a|link|script|img|iframe|astro-island)\s[^>]*>/g;
const ADDRESS = /\s(?:href|src|component-url|renderer-url)="([^"]*)"/g;

/** Every link or asset within the site that leads to no file or no anchor, as "page -> address". */
export function brokenLinks(dist: string, base: string): string[] {
  const pages = pagesIn(dist);
  const leadsSomewhere = ({ pathname, hash }: URL) => {
    if (!pathname.startsWith(base)) return false;
    const path = decodeURIComponent(pathname.slice(base.length));
    const html = pages.get(path);
    if (html === undefined) return /\.\w+$/.test(path) && existsSync(join(dist, path));
    // A fragment such as `#v1=…` is state, not an anchor.
    return (
      !hash || /^#(v\d+|code)=/.test(hash) || html.includes(` id="${decodeURIComponent(hash.slice(1))}"`)
    );
  };
  return [...pages].flatMap(([path, html]) =>
    (html.match(LINK) ?? [])
      .flatMap((tag) => Array.from(tag.matchAll(ADDRESS), ([, address = '']) => address))
      .filter((address) => {
        const url = new URL(address, `http://site${base}${path}`);
        return url.host === 'site' && !leadsSomewhere(url);
      })
      .map((address) => `/${path} -> ${address}`),
  );
}
