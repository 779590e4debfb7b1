import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect, test } from '@playwright/test';
import { brokenLinks, pagesIn } from './built-site.ts';
import { retype, search, watchErrors } from './reader.ts';

const BASE = '/tools/sextet/';
const ORIGIN = 'https://example.com';
const options = {
  cwd: fileURLToPath(new URL('../..', import.meta.url)),
  env: { ...process.env, SITE_BASE: BASE, SITE_URL: ORIGIN, PORT: '0', ASTRO_TELEMETRY_DISABLED: '1' },
};

test('the site works when it is built for a sub-path', { tag: '@release' }, async ({ page }) => {
  test.slow();
  const dist = test.info().outputPath('dist');
  const astro = fileURLToPath(new URL('bin/astro.mjs', import.meta.resolve('astro/package.json')));
  await promisify(execFile)(process.execPath, [astro, 'build', '--outDir', dist], options);
  expect(brokenLinks(dist, BASE)).toEqual([]);

  const sitemap = readFileSync(`${dist}/sitemap-0.xml`, 'utf8');
  for (const [path, html] of pagesIn(dist)) {
    if (path === '404.html') continue;
    expect(sitemap).toContain(`<loc>${ORIGIN}${BASE}${path}</loc>`);
    expect(html).toContain(`<link rel="canonical" href="${ORIGIN}${BASE}${path}"`);
    expect(html).toContain(`<meta property="og:image" content="${ORIGIN}${BASE}`);
  }

  const server = spawn(process.execPath, ['scripts/serve.ts', dist], options);
  try {
    const [address = ''] = /http\S+/.exec(String(await once(server.stdout, 'data'))) ?? [];
    const errors = watchErrors(page);
    await page.goto(address);
    await retype(page, page.locator('.playground'), 'café');
    await expect(page.locator('.output-text')).toHaveText('Y2Fmw6k=');
    await (await search(page, 'impossible lengths'))
      .filter({ hasText: '› Impossible lengths' })
      .first()
      .click();
    await expect(page).toHaveURL(`${address}guides/padding/#impossible-lengths`);
    expect(errors).toEqual([]);
  } finally {
    server.kill();
  }
});
