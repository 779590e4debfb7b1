import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import { base } from '../../config/base.ts';
import { expect, test } from './workbench.ts';

const dist = fileURLToPath(new URL('../../dist/', import.meta.url));

/** A host of the test's own, which can publish a new version and can go away. */
async function startHost() {
  const files = sirv(dist, { dev: true });
  let version = 1;
  const server = createServer((request, response) => {
    request.url = request.url?.slice(base.length - 1);
    if (request.url !== '/service-worker.js') return files(request, response);
    const script = `${readFileSync(`${dist}service-worker.js`)}// ${version}`;
    return response.writeHead(200, { 'content-type': 'text/javascript' }).end(script);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    address: `http://127.0.0.1:${(server.address() as AddressInfo).port}${base}`,
    publish: () => version++,
    stop: () => server.close().closeAllConnections(),
  };
}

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
