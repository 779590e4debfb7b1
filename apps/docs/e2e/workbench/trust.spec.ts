import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { unzipSync } from 'fflate';
import { base64, expect, test, Workbench } from './workbench.ts';

test('settings persist and input does not, nor is it in any request', async ({
  workbench,
  page,
  context,
  baseURL,
}) => {
  const requests: string[] = [];
  context.on('request', (request) => requests.push(`${request.method()} ${request.url()}`));
  await workbench.open('monaco');
  await workbench.set({ Direction: 'Encode', Format: 'Hex' });
  await workbench.enter('hunter2');
  await workbench.copies('68756e74657232');
  expect(page.url()).toBe(baseURL);
  const stored = await page.evaluate(() =>
    JSON.stringify([{ ...localStorage }, { ...sessionStorage }, document.cookie]),
  );
  expect(stored + requests).not.toMatch(/hunter2|68756e74/);
  const isOwnFile = (request: string) =>
    request.replace('blob:', '').startsWith(`GET ${new URL(String(baseURL)).origin}/`);
  expect(requests.filter((request) => !isOwnFile(request) || request.includes('?'))).toEqual([]);

  await page.reload();
  await expect(page.getByRole('radio', { name: 'Encode' })).toBeChecked();
  await expect(page.getByRole('combobox', { name: 'Format' })).toHaveValue('hex');
  await expect(workbench.input).toContainText('0 characters');
});

test('the policy keeps the page and its worker from reaching another origin', async ({ page }) => {
  let visits = 0;
  const other = createServer((_, response) => response.end(String(++visits))).listen(0, '127.0.0.1');
  await once(other, 'listening');
  const address = `http://127.0.0.1:${(other.address() as AddressInfo).port}/`;
  const reach = (url: string) =>
    fetch(url, { mode: 'no-cors' }).then(
      () => 'reached',
      () => 'refused',
    );
  try {
    const [worker] = await Promise.all([page.waitForEvent('worker'), new Workbench(page).open()]);
    expect([await page.evaluate(reach, address), await worker.evaluate(reach, address)]).toEqual([
      'refused',
      'refused',
    ]);
    expect(visits).toBe(0);
  } finally {
    other.close();
  }
});

test('a shared link restores the state without becoming the saved settings', async ({ workbench, page }) => {
  await workbench.open();
  await workbench.set({ Format: 'Base32' });
  await workbench.enter('é\r\n');
  await workbench.button('Share').click();
  await expect(page.getByText('This link holds your input')).toBeVisible();
  const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();
  await expect.poll(() => workbench.clipboard()).toBe(link);

  await page.evaluate(() => localStorage.clear());
  await page.goto('about:blank');
  await page.goto(link);
  await expect(workbench.output.locator('.output-text')).toHaveText('YOUQ2CQ=');
  expect(page.url()).not.toContain('#');
  expect(await page.evaluate(() => localStorage.getItem('sextet:settings'))).toBeNull();

  await page.goto(link.slice(0, -5));
  await expect(page.getByRole('alert').filter({ hasText: 'This link is damaged' })).toBeVisible();
  await workbench.copies('YOUQ2CQ=');
});

test('with storage blocked the page works', async ({ workbench, page }) => {
  await page.addInitScript(() => {
    for (const name of ['localStorage', 'sessionStorage']) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException('Access is denied', 'SecurityError');
        },
      });
    }
  });
  await workbench.open();
  await workbench.set({ Format: 'Hex' });
  await workbench.enter('hi');
  await workbench.copies('6869');
});

test('decoded markup and file names stay text, and SVG is only an image', async ({ workbench, page }) => {
  const html = '<!doctype html><html><body><b id="planted">bold</b></body></html>';
  await workbench.open();
  await workbench.paste(base64(html));
  await expect(workbench.output.locator('.output-text')).toHaveText(html);
  await expect(page.getByRole('tab')).toHaveText(['HTML', 'Hex', 'All formats', 'Code']);
  const [download] = await Promise.all([page.waitForEvent('download'), workbench.button('Download').click()]);
  expect(download.suggestedFilename()).toBe('decoded.html');

  const svg =
    '<svg xmlns="http://www.w3.org/2000/svg" id="planted" width="8" height="8"><script>top.ran = 1</script></svg>';
  await workbench.openFiles({ '<b id=planted>.b64': base64(svg) });
  await expect(workbench.input).toContainText('<b id=planted>.b64');
  await expect(workbench.output.getByRole('img')).toHaveAttribute('src', /^data:image\/svg\+xml/);
  await expect(workbench.output).toContainText('8 × 8');
  await expect(page.locator('#planted')).toHaveCount(0);
  expect(await page.evaluate(() => 'ran' in window)).toBe(false);
});

test("a document's paths and values stay text, and its file names stay in the zip", async ({
  workbench,
  page,
}) => {
  const markup = '<b id="planted">bold</b>';
  await workbench.open();
  await workbench.paste(
    JSON.stringify({ kind: 'Secret', data: { [markup]: base64(markup), '../up.txt': base64('up') } }),
  );
  await expect(workbench.values.first()).toContainText(markup);
  await expect(page.locator('#planted')).toHaveCount(0);
  const names = Object.keys(unzipSync((await workbench.download('Download all')).bytes));
  expect(names).toEqual([expect.not.stringMatching(/[/<>]/), 'up.txt']);
});

test('a saved setting is visible, and a page about one job leaves it alone', async ({ workbench, page }) => {
  const saved = '{"version":1,"settings":{"lineByLine":true}}';
  await workbench.open();
  await page.evaluate((saved) => localStorage.setItem('sextet:settings', saved), saved);
  await workbench.open('plain', './base64-encode/');
  await workbench.paste('a\nb');
  await workbench.copies(base64('a\nb'));
  await workbench.set({ Format: 'Hex' });
  expect(await page.evaluate(() => localStorage.getItem('sextet:settings'))).toBe(saved);

  await workbench.open();
  await workbench.paste('a\nb');
  await workbench.copies('YQ==\nYg==');
  await workbench.button('Reset Line by line').click();
  await workbench.copies(base64('a\nb'));
});
