import { startHost } from '../site/host.ts';
import { expect, test } from './workbench.ts';

test.use({ serviceWorkers: 'allow' });

test('an update keeps what is typed, and the site then works offline', async ({ workbench, page }) => {
  const host = await startHost();
  try {
    await workbench.open('monaco', host.address);
    await page.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated');
    await workbench.paste('a\r\nb\n');
    host.publish();
    await page.evaluate(async () => void (await navigator.serviceWorker.ready).update());
    await Promise.all([page.waitForEvent('load'), workbench.button('Update').click()]);
    await expect(workbench.output.locator('.output-text')).toHaveText('YQ0KYgo=');
    expect(await page.evaluate(() => sessionStorage.getItem('sextet:carried'))).toBeNull();
  } finally {
    host.stop();
  }

  await workbench.open('monaco', host.address);
  await workbench.set({ Direction: 'Decode', Format: 'Hex', 'Text as': 'shift_jis' });
  await workbench.enter('93fa967b');
  await workbench.copies('日本');
  await page.goto(`${host.address}guides/`);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Guides');
});

test('the page of the first visit keeps working when the network goes', async ({ workbench, page }) => {
  const host = await startHost();
  try {
    await workbench.open('monaco', host.address);
    await page.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated');
  } finally {
    host.stop();
  }
  await workbench.paste('a');
  await page.getByRole('tab', { name: 'All formats' }).click();
  await expect(workbench.output).toContainText('data:text/plain;base64,YQ==');
});
