import { test as base, expect, type Page } from '@playwright/test';
import { DIST, pagesIn } from './built-site.ts';
import { startHost } from './host.ts';
import { reach, search, watchErrors } from './reader.ts';

const test = base.extend<{ host: Awaited<ReturnType<typeof startHost>> }>({
  host: async ({ page: _ }, use) => {
    const host = await startHost();
    await use(host);
    host.stop();
  },
});

test.use({ serviceWorkers: 'allow' });

const readyNote = (page: Page) => page.getByRole('link', { name: 'Ready offline' });
const heading = (page: Page) => page.getByRole('heading', { level: 1 });

async function visit(page: Page, address: string) {
  await page.goto(address);
  await expect(readyNote(page)).toBeVisible();
}

test('a first visit leaves out the reference, the search index and TypeScript', async ({ page, host }) => {
  await visit(page, `${host.address}guides/`);
  expect(host.requests).toContain('/guides/padding/');
  expect(host.requests.filter((path) => /^\/(library|pagefind)\/|\/(typescript|tsMode)/.test(path))).toEqual(
    [],
  );
});

test('only the first visit announces that the site is ready', async ({ page, host }) => {
  const announced = page.locator('[aria-live]').filter({ hasText: 'Ready offline' });
  await visit(page, `${host.address}guides/`);
  await expect(announced).toHaveCount(1);
  await visit(page, `${host.address}guides/`);
  await expect(announced).toHaveCount(0);
});

test('every guide works offline', async ({ page, host }) => {
  await visit(page, `${host.address}guides/`);
  host.stop();
  const failed: string[] = [];
  page.on('requestfailed', (request) => {
    const isAborted = request.failure()?.errorText.includes('ABORTED');
    if (!isAborted && !request.url().endsWith('.woff2')) failed.push(request.url());
  });
  for (const path of [...pagesIn(DIST).keys()].filter((path) => /^guides\/./.test(path))) {
    await page.goto(host.address + path);
    await expect(await reach(page.locator('.playground').first())).toHaveAttribute('data-editor', 'monaco');
    for (const example of await page.locator('astro-island .live').all()) await reach(example);
  }
  expect(failed).toEqual([]);
});

test('pages open offline with or without their trailing slash, and keep their anchor', async ({
  page,
  host,
}) => {
  await visit(page, `${host.address}guides/`);
  host.stop();
  for (const path of ['guides/padding#impossible-lengths', 'guides/padding/?from=mail#impossible-lengths']) {
    await page.goto(host.address + path);
    await expect(page.getByRole('heading', { name: 'Impossible lengths' })).toBeInViewport();
  }
  await page.goto(`${host.address}hex-to-text`);
  await expect(page.getByRole('region', { name: 'Output', exact: true })).toContainText('Hello, café');
});

test('a page that was opened is kept, and another says that it needs a connection', async ({
  page,
  host,
}) => {
  await visit(page, `${host.address}recipes/`);
  await visit(page, `${host.address}library/limits/`);
  host.stop();
  const errors = watchErrors(page);
  for (const [path, title] of [
    ['recipes/', /JavaScript, Python/],
    ['library/limits/', /Limits/],
    ['library/codecs/', /needs a connection/],
  ] as const) {
    await page.goto(host.address + path);
    await expect(heading(page)).toHaveText(title);
  }
  expect(errors).toEqual([]);
  await page.getByRole('link', { name: 'Open the workbench' }).click();
  await expect(heading(page)).toHaveText('Base64 encoder and decoder');
});

test('one search keeps the index for any other', async ({ page, host }) => {
  await visit(page, `${host.address}guides/`);
  await search(page, 'padding');
  await expect(async () => {
    const kept = await page.evaluate(async () => {
      const cache = await caches.open((await caches.keys())[0] ?? '');
      return (await cache.keys()).filter(({ url }) => url.includes('/pagefind/')).length;
    });
    const worker = await (await fetch(`${host.address}service-worker.js`)).text();
    expect(kept).toBe(new Set(worker.match(/"pagefind\/[^"]+"/g)).size);
  }).toPass();
  host.stop();
  await page.reload();
  await expect((await search(page, 'jwt')).first()).toHaveAttribute('href', /jwt-decoder/);
});

test('with Save-Data nothing is downloaded in the background', async ({ page, host }) => {
  const session = await page.context().newCDPSession(page);
  await session.send('Emulation.setDataSaverOverride', { dataSaverEnabled: true });
  await page.clock.install();
  await page.goto(`${host.address}guides/`, { waitUntil: 'networkidle' });
  await page.clock.runFor(60_000);
  await page.reload({ waitUntil: 'networkidle' });
  expect(host.requests).not.toContain('/service-worker.js');
  await expect(readyNote(page)).toBeHidden();
});
