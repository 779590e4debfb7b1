import { createHash } from 'node:crypto';
import { writeFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import { unzipSync } from 'fflate';
import { base64, example, expect, test } from './workbench.ts';

const picture = Buffer.from(example('image').replace(/^.*,/, ''), 'base64');

/** Just past the size from which files are streamed. */
async function writeLargeFile(): Promise<{ path: string; bytes: Buffer }> {
  const path = test.info().outputPath('disk.img');
  const bytes = createHash('shake256', { outputLength: 32 * 2 ** 20 + 1 })
    .update('sextet')
    .digest();
  await writeFile(path, bytes);
  return { path, bytes };
}

const scratchFiles = (page: Page) =>
  page.evaluate(async () => {
    const folder = await (await navigator.storage.getDirectory()).getDirectoryHandle('large-results');
    let files = 0;
    for await (const _ of folder.keys()) files++;
    return files;
  });

test('a picture is encoded, and its text, saved as UTF-16, decodes back', async ({ workbench }) => {
  await workbench.open();
  await workbench.openFiles({ 'été 1.png': picture });
  await expect(workbench.input).toContainText('image/png, 48 × 48');
  const encoded = await workbench.download();
  expect([encoded.name, encoded.bytes.toString()]).toEqual(['été 1.png.b64', base64(picture)]);
  await workbench.openFiles({ [encoded.name]: Buffer.from(`\ufeff${encoded.bytes}\r\n`, 'utf16le') });
  expect(await workbench.download()).toMatchObject({ name: 'été 1.png', bytes: picture });
});

test('dropped files get a result each, and one zip', async ({ workbench, page }) => {
  await workbench.open();
  const files = {
    'a.txt.b64': base64('plain words'),
    'b.txt.b64': base64('Hello, world'),
    'cut.txt': example('cut-off'),
  };
  const dataTransfer = await page.evaluateHandle((files) => {
    const transfer = new DataTransfer();
    for (const [name, text] of Object.entries(files)) transfer.items.add(new File([text], name));
    return transfer;
  }, files);
  await page.locator('h1').dispatchEvent('drop', { dataTransfer });
  const rows = page.getByRole('region', { name: 'Files' }).getByRole('listitem');
  await expect(rows).toHaveText([/Decoded Base64/, /Decoded Base64/, /Stopped at column 46/]);

  const entries = Object.entries(unzipSync((await workbench.download('Save all as zip')).bytes));
  expect(entries.map(([name, bytes]) => [name, Buffer.from(bytes).toString()])).toEqual([
    ['a.txt', 'plain words'],
    ['b.txt', 'Hello, world'],
  ]);
  await expect(workbench.status).toContainText('without 1 file that failed');
  await workbench.button(/^cut\.txt/).click();
  await workbench.hasState('blocked');
});

test('a pasted picture is encoded', async ({ workbench, page }) => {
  await workbench.open('monaco');
  await page.evaluate(
    (bytes) =>
      navigator.clipboard.write([
        new ClipboardItem({ 'image/png': new Blob([new Uint8Array(bytes)], { type: 'image/png' }) }),
      ]),
    [...picture],
  );
  await page.keyboard.press('ControlOrMeta+V');
  await expect(workbench.input).toContainText('image/png, 48 × 48');
  await expect(workbench.output.locator('.output-text')).toHaveText(/^iVBORw0KGgo/);
});

test("a mail message's attachment is saved under a safe name", async ({ workbench }) => {
  const message = `From: a@example.org\r\nContent-Type: multipart/mixed; boundary=x\r\n\r\n--x\r\nContent-Type: image/png\r\nContent-Disposition: attachment; filename="../dot.png"\r\nContent-Transfer-Encoding: base64\r\n\r\n${base64(picture)}\r\n--x--\r\n`;
  await workbench.open();
  await workbench.openFiles({ 'message.eml': message });
  expect(await workbench.download(/^Save PNG/)).toMatchObject({ name: 'dot.png', bytes: picture });
});

test('a large file is streamed both ways, and leaves nothing behind', async ({ workbench, page }) => {
  const { path, bytes } = await writeLargeFile();
  await workbench.open();
  await workbench.openFiles(path);
  const encoded = await workbench.download();
  expect(encoded.bytes.equals(Buffer.from(base64(bytes)))).toBe(true);
  await expect(workbench.input).toContainText('Excerpt: the first 256 bytes of 33.6 MB');
  await expect(workbench.button('Copy output')).toBeDisabled();

  await workbench.openFiles(encoded.path);
  expect((await workbench.download()).bytes.equals(bytes)).toBe(true);
  expect(await scratchFiles(page)).toBe(2);
  await page.reload();
  await expect.poll(() => scratchFiles(page)).toBe(0);
});

test('long work can be cancelled, and a full disk is named', async ({
  workbench,
  page,
  context,
  baseURL,
}) => {
  const { path } = await writeLargeFile();
  await workbench.open();
  await workbench.paste('warm');
  await workbench.copies('d2FybQ==');
  // Holding back the script that streams keeps the work going for as long as the test needs.
  await context.route('**/stream-file*.js', () => {}, { times: 1 });
  await workbench.openFiles(path);
  await expect(page.getByRole('progressbar')).toBeVisible();
  await workbench.button('Cancel').click();
  await workbench.hasState('stale');
  await expect(workbench.button('Download')).toBeDisabled();

  const devtools = await context.newCDPSession(page);
  await devtools.send('Storage.overrideQuotaForOrigin', {
    origin: new URL(String(baseURL)).origin,
    quotaSize: 2 ** 22,
  });
  await workbench.button('Convert').click();
  await expect(workbench.output).toContainText('ran out of storage');
  await workbench.hasState('blocked');
});
