import { expect, test } from '@playwright/test';
import { withServedSite } from '../../scripts/served-site.ts';

test.use({ serviceWorkers: 'allow' });

test('pages open offline with or without their trailing slash, and keep their anchor', async ({ page }) => {
  const address = await withServedSite(async (address) => {
    await page.goto(`${address}guides/`);
    await page.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated');
    return address;
  });
  await expect(() => expect(fetch(address)).rejects.toThrow()).toPass();

  for (const path of ['guides/padding#impossible-lengths', 'guides/padding/?from=mail#impossible-lengths']) {
    await page.goto(address + path);
    await expect(page.getByRole('heading', { name: 'Impossible lengths' })).toBeInViewport();
  }
  await page.goto(`${address}hex-to-text`);
  await expect(page.getByRole('region', { name: 'Output', exact: true })).toContainText('Hello, café');
});
