import { readdir, readFile, writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { JOB_PAGES } from '../config/jobs.ts';
import {
  isPage,
  isVersioned,
  OFFLINE_PAGE,
  type Release,
  revisionOf,
  revisionTag,
  withNeeds,
} from '../src/workbench/offline/release.ts';

const CORE_PAGES = [
  '',
  OFFLINE_PAGE,
  ...['workbench', 'size-calculator', ...JOB_PAGES].map((page) => `${page}/`),
];
const GUIDE = /^guides\/(.+\/)?$/;
/** The loader builds these names from parts, so no file has them. */
const EDITOR = /^monaco\/\w+\/editor\.(js|css)$/;

/** For crawlers and for hosts, or parts of Pagefind that our search does not use. */
const NEVER_KEPT =
  /^(404\.html|[^/]+\.xml)$|preview\.png$|^pagefind\/(pagefind-(.*ui|highlight)\.|wasm\.unknown)/;
/** A sandboxed frame bypasses the service worker. With its script kept, a run offline would wait instead of failing. */
const SANDBOX = /typescript-(sandbox\.html|runtime\.js)$/;
/** Kept only once they are used: the TypeScript compiler, which is larger than all the rest, search, and rare fonts. */
const ON_USE = /(^|\/)typescript[^/]*$|^pagefind\/|-(cyrillic|greek|vietnamese)-.*\.woff2$/;
const SEARCH = 'pagefind/pagefind.js';

const NAMES_FILES = /\.(html|js|css)$/;
const FILE_NAME = /(?<![\w.@-])[\w.@-]+\.\w+/g;

/** Lists the built site's files with what each needs, and writes its revision into each page. */
export async function describeRelease(dist: string): Promise<Release> {
  const entries = await readdir(dist, { recursive: true, withFileTypes: true });
  const names = entries
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => join(parentPath, name).slice(join(dist, '/').length).replaceAll('\\', '/'))
    .filter((name) => !NEVER_KEPT.test(name) && !SANDBOX.test(name))
    .sort();
  const pathOf = (name: string) => name.replace(/(^|\/)index\.html$/, '$1');
  const paths = names.map(pathOf);
  const assets = paths.filter((path) => !isPage(path) && !ON_USE.test(path));

  // A file needs every asset that it names. That finds imports, lazy chunks, workers and fonts alike.
  const needsOf = (name: string, text: string): string[] => {
    if (name === SEARCH) return paths.filter((path) => path.startsWith('pagefind/') && path !== SEARCH);
    if (!NAMES_FILES.test(name)) return [];
    const named = new Set(text.match(FILE_NAME));
    return assets.filter((path) => named.has(basename(path)));
  };

  const files: Release['files'] = {};
  for (const name of names) {
    const content = await readFile(join(dist, name));
    const [path, text, revision] = [pathOf(name), content.toString(), await revisionOf(content)];
    const needs = needsOf(name, text);
    files[path] = needs.length > 0 ? { revision, needs } : { revision };
    if (isPage(path))
      await writeFile(join(dist, name), text.replace('</head>', `${revisionTag(revision)}</head>`));
  }

  const roots = [...CORE_PAGES, ...paths.filter((path) => GUIDE.test(path) || EDITOR.test(path))];
  const absent = roots.find((path) => !(path in files));
  if (absent !== undefined) throw new Error(`/${absent} is to be kept for offline use, but was not built.`);
  // An asset with a fixed name must change together with the core pages that use it.
  const fixed = withNeeds({ files, core: roots }, roots).filter((path) => !isVersioned(path));
  return { files, core: [...new Set([...roots, ...fixed])] };
}
