import { createHash } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import { base64, expect, secretWith, test } from './workbench.ts';

const KEY = createHash('sha256').update('a key').digest('base64');
const LOG = 'GET /pears 200\nGET /plums 404\n';

test('a value of a Secret is shown, copied and edited as the pod gets it', async ({ page, workbench }) => {
  await workbench.open();
  await workbench.enter(secretWith({ key: KEY, password: 'P%40ssw0rd%21' }));
  await expect(workbench.values.nth(1).locator('.value-inside')).toContainText('P@ssw0rd!');
  for (const [name, text] of Object.entries({ key: KEY, password: 'P%40ssw0rd%21' })) {
    await workbench.button(`Copy data.${name}`).click();
    await expect.poll(() => workbench.clipboard()).toBe(text);
  }
  await workbench.button('Edit data.password').click();
  await page.keyboard.type('N3w@pass!');
  await workbench.hasInput(secretWith({ key: KEY, password: 'N3w@pass!' }));
});

test('attachments are listed once, and saved with their own bytes', async ({ workbench }) => {
  const files = {
    'wg.key': Buffer.from(`${KEY}\n`),
    'sha.txt': Buffer.from(Buffer.from(LOG).toString('hex')),
    'logo.svgz': gzipSync('<svg xmlns="http://www.w3.org/2000/svg"/>'),
    'server.log.gz': gzipSync(LOG),
  };
  const parts = Object.entries(files).map(
    ([name, bytes]) =>
      `--b\nContent-Disposition: attachment; filename="${name}"\nContent-Type: application/octet-stream\nContent-Transfer-Encoding: base64\n\n${base64(bytes)}\n`,
  );
  await workbench.open();
  await workbench.enter(
    `From: a@example.com\nSubject: =?utf-8?B?${base64('Grüße')}?=\nMIME-Version: 1.0\nContent-Type: multipart/mixed; boundary=b\n\n--b\nContent-Type: text/plain\n\nHello\n${parts.join('')}--b--\n`,
  );
  await expect(workbench.values.filter({ hasText: 'server.log' })).toHaveCount(1);
  for (const [name, bytes] of Object.entries(files))
    expect(await workbench.download(new RegExp(`^Save .*${name}`))).toMatchObject({ name, bytes });

  const { bytes: zip } = await workbench.download('Download all');
  const entryCount = zip.readUInt16LE(zip.lastIndexOf('PK\x05\x06') + 10);
  expect(entryCount).toBe(4);
});

test('a downloaded file has a name that fits its bytes', async ({ workbench }) => {
  await workbench.open();
  await workbench.openFiles({ 'server.log.gz.b64': base64(gzipSync(LOG)) });
  expect(await workbench.download()).toMatchObject({ name: 'server.log', bytes: Buffer.from(LOG) });
  await workbench.set({ Direction: 'Decode' });
  await expect(workbench.status).toContainText('Decoded Base64');
  expect(await workbench.download()).toMatchObject({ name: 'server.log.gz', bytes: gzipSync(LOG) });
});
