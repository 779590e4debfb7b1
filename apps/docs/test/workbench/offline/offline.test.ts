import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterEach, beforeEach, expect, it, onTestFinished, vi } from 'vitest';
import { JOB_PAGES } from '../../../config/jobs.ts';
import { describeRelease } from '../../../integrations/offline-release.ts';
import { answer } from '../../../src/workbench/offline/answer.ts';
import { KeptFiles } from '../../../src/workbench/offline/kept-files.ts';

const ROOT = 'https://site.test/tools/';

/** What the host serves for a path. It is undefined while there is no network. */
let host: ((path: string) => string | undefined) | undefined;
let fetched: string[];
let stored: Map<string, Response>;

const cache = {
  keys: async () => [...stored.keys()].map((url) => ({ url })),
  match: async (url: string) => stored.get(url)?.clone(),
  put: async (url: string, response: Response) => void stored.set(url, response),
  delete: async ({ url }: Request) => stored.delete(url),
} as unknown as Cache;

beforeEach(() => {
  [fetched, stored] = [[], new Map()];
  vi.stubGlobal('fetch', async (request: string | Request) => {
    if (!host) throw new TypeError('Failed to fetch');
    const path = (typeof request === 'string' ? request : request.url).slice(ROOT.length);
    fetched.push(path);
    const body = host(path);
    return new Response(body, { status: body === undefined ? 404 : 200 });
  });
});
afterEach(() => void vi.unstubAllGlobals());

/** Builds a small site, puts it on the host, and gives its service worker's files. */
async function publish(version: number): Promise<KeptFiles> {
  const page = (body: string) => `<head></head>${body}`;
  const plainPages = ['workbench', 'size-calculator', ...JOB_PAGES];
  const files = {
    ...Object.fromEntries(plainPages.map((name) => [`${name}/index.html`, page(name)])),
    'index.html': page(`home ${version} <script src="/_astro/app.${version}.js">`),
    'offline/index.html': page('needs a connection'),
    'guides/padding/index.html': page('padding'),
    'reference/index.html': page(`reference ${version} <script src="/_astro/table.${version}.js">`),
    [`_astro/app.${version}.js`]: 'import("./lazy.a-1.js"); import("./typescript-service.js")',
    '_astro/lazy.a-1.js': 'lazy',
    '_astro/typescript-service.js': 'import "./compiler.js"',
    '_astro/compiler.js': 'compiler',
    [`_astro/table.${version}.js`]: 'import("./sort.js")',
    '_astro/sort.js': 'sort',
  };
  const dist = mkdtempSync(join(tmpdir(), 'sextet-release-'));
  onTestFinished(() => rmSync(dist, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(dist, name)), { recursive: true });
    writeFileSync(join(dist, name), content);
  }
  const release = await describeRelease(dist);
  host = (path) => {
    const name = path.replace(/(^|\/)$/, '$1index.html');
    return name in files ? readFileSync(join(dist, name), 'utf8') : undefined;
  };
  return new KeptFiles(release, ROOT, async () => cache);
}

async function install(version: number): Promise<KeptFiles> {
  const kept = await publish(version);
  await kept.download(kept.release.core);
  await kept.dropOtherReleases();
  return kept;
}

async function open(kept: KeptFiles, path: string): Promise<string> {
  const work: Promise<unknown>[] = [];
  const request = { url: ROOT + path, mode: 'navigate' } as Request;
  const response = await answer(kept, { request, waitUntil: (promise) => work.push(promise) });
  await Promise.all(work);
  return response.text();
}

it('a first visit takes lazy chunks, but not TypeScript, what only that needs, or other pages', async () => {
  await install(1);
  expect(fetched.filter((path) => path.endsWith('.js')).sort()).toEqual([
    '_astro/app.1.js',
    '_astro/lazy.a-1.js',
  ]);
  expect(fetched).toContain('guides/padding/');
  expect(fetched).not.toContain('reference/');
});

it('another page is kept with all that it needs once it is opened', async () => {
  const kept = await install(1);
  const online = host;
  host = undefined;
  expect(await open(kept, 'reference/')).toContain('needs a connection');
  host = online;
  await open(kept, 'reference/');
  host = undefined;
  expect(await open(kept, 'reference')).toContain('reference 1');
  expect(await open(kept, '_astro/sort.js')).toBe('sort');
});

it('a page is not shown offline while a script of it is missing', async () => {
  const kept = await install(1);
  const whole = host;
  host = (path) => (path === '_astro/sort.js' ? undefined : whole?.(path));
  await open(kept, 'reference/');
  host = undefined;
  expect(await open(kept, 'reference/')).toContain('needs a connection');
});

it("until the update, the core stays as it was, and a new release's page is shown but not kept", async () => {
  const kept = await install(1);
  await open(kept, 'reference/');
  await publish(2);
  expect(await open(kept, '')).toContain('home 1');
  expect(await open(kept, 'reference/')).toContain('reference 2');
  host = undefined;
  expect(await open(kept, 'reference/')).toContain('reference 1');
});

it('an update fetches only what changed, and drops the old release', async () => {
  await open(await install(1), 'reference/');
  fetched = [];
  const kept = await install(2);
  expect(fetched.sort()).toEqual(['', '_astro/app.2.js']);
  expect([...stored.keys()].filter((key) => /\.1\.js|reference/.test(key))).toEqual([]);
  host = undefined;
  expect(await open(kept, 'reference/')).toContain('needs a connection');
});

it('a download fails if the host changes release meanwhile, but not if it adds to its pages', async () => {
  const old = await publish(1);
  const kept = await publish(2);
  await expect(old.download([''])).rejects.toThrow('not the file of this release');
  const plain = host;
  host = (path) => plain?.(path)?.replace('</head>', '<script src="/visits.js"></script></head>');
  await kept.download(kept.release.core);
  expect(await kept.missing(kept.release.core)).toEqual([]);
});

it('with Save-Data, opening a page downloads nothing else', async () => {
  const kept = await install(1);
  vi.stubGlobal('navigator', { connection: { saveData: true } });
  fetched = [];
  await open(kept, 'reference/');
  expect(fetched).toEqual(['reference/']);
});
