import { gzipSync } from 'node:zlib';
import { base64, example, expect, test } from './workbench.ts';

test('text survives a round trip by Swap', async ({ workbench }) => {
  await workbench.open();
  await workbench.paste('café 🦊 日本');
  await expect(workbench.status).toContainText('Encoded as Base64');
  await workbench.copies('Y2Fmw6kg8J+miiDml6XmnKw=');
  await workbench.button('Check round trip').click();
  await expect(workbench.findings).toContainText('The round trip is exact');
  await workbench.button('Swap').click();
  await workbench.copies('café 🦊 日本');
});

test('Auto repairs and peels; the chips and Decode choose the layer', async ({ workbench, page }) => {
  const json = '{"release":"harbour","version":3}';
  const packed = gzipSync(json);
  await workbench.open();
  await workbench.paste(`"${base64(packed)}"`);
  await workbench.copies(json);
  await expect(workbench.findings).toContainText('Removed the surrounding quotes');
  await workbench.button('Indent').click();
  await expect(workbench.output.locator('.syntax-name')).toHaveText(['"release"', '"version"']);
  await workbench.copies(JSON.stringify(JSON.parse(json), null, 2));
  await workbench.button('Indent').click();
  await workbench.button('Copy repaired input').click();
  await expect.poll(() => workbench.clipboard()).toBe(base64(packed));

  await workbench.set({ Direction: 'Decode' });
  await expect(page.getByRole('tab', { name: 'gzip' })).toHaveAttribute('aria-selected', 'true');
  expect(await workbench.download()).toMatchObject({ name: 'decoded.gz', bytes: packed });
  await workbench.button(/^JSON/).click();
  await workbench.copies(json);
});

test('an error is explained, blocks copying, and has a quick fix in the editor', async ({
  workbench,
  page,
}) => {
  await workbench.open('monaco');
  await workbench.set({ Direction: 'Decode', Rules: 'Strict' });
  await workbench.enter('SGVsbG9=');
  await expect(workbench.status).toHaveText('Blocked: Stopped at column 7');
  await expect(workbench.output).toContainText(/unused bits.*Change to 8/);
  await expect(workbench.findings).toContainText(/Returns all 5 bytes Hello.*atob.*Refuses it.*Go strict/);
  await expect(workbench.findings.getByRole('figure')).toBeVisible();
  await expect(workbench.findings.getByRole('link')).toHaveAttribute('href', /guides\/strictness\/$/);
  await expect(workbench.button('Copy output')).toBeDisabled();
  await expect(workbench.button('Download')).toBeDisabled();
  await page.keyboard.press('ControlOrMeta+Shift+C');
  await expect(workbench.status).toContainText('Nothing copied');
  expect(await workbench.clipboard()).toBe('SGVsbG9=');

  await workbench.input.locator('.view-line .mark-error').hover();
  await expect(page.locator('.monaco-hover:visible')).toContainText('unused bits');
  // The fixes are offered wherever the caret is.
  await workbench.input.getByRole('textbox').focus();
  await page.keyboard.press('Home');
  await page.keyboard.press('ControlOrMeta+.');
  await expect(page.locator('.action-widget').getByText('Change to 8')).toBeVisible();
  await page.keyboard.press('Enter');
  await workbench.hasState('ready');
  await workbench.copies('Hello');
});

test('options shape the output, and manual mode waits to be asked', async ({ workbench, page }) => {
  await workbench.open();
  await workbench.button('More options').click();
  await workbench.set({ Direction: 'Encode', Preset: 'MIME' });
  await workbench.enter('x'.repeat(60));
  await workbench.copies(`${'eHh4'.repeat(19)}\r\neHh4`);

  await page.getByLabel('Convert as I type').uncheck();
  await workbench.set({ Preset: 'Groups of 4', Format: 'Base32', Padding: 'Off' });
  await workbench.enter('foobar');
  await workbench.hasState('stale');
  await expect(workbench.button('Copy output')).toBeDisabled();
  await page.keyboard.press('ControlOrMeta+Enter');
  await workbench.copies('MZXW 6YTB OI');
});

test('All formats and Code give the same input in other forms', async ({ workbench, page }) => {
  await workbench.open();
  await workbench.paste('hi?>');
  await page.getByRole('tab', { name: 'All formats' }).click();
  await workbench.button('Copy Data URL').click();
  await expect.poll(() => workbench.clipboard()).toBe('data:text/plain;base64,aGk/Pg==');
  await page.getByRole('tab', { name: 'Code' }).click();
  await expect(workbench.output).toContainText("sextet encode -n -t 'hi?>'");
});

test('a token, a picture and a font are previewed without being asked', async ({ workbench, page }) => {
  await workbench.open();
  await workbench.button('Examples').click();
  await workbench.button(/^JSON Web Token/).click();
  await expect(workbench.output).toContainText(/2026-01-01 00:00:00 UTC.*Not verified/);
  await expect(workbench.input.locator('[class^=token-part]')).toHaveCount(3);
  await expect(workbench.status).not.toHaveClass(/success/);

  await workbench.enter(example('image'));
  await expect(workbench.output).toContainText('image/png, 48 × 48');

  const font = await page.evaluate(
    () => performance.getEntries().find(({ name }) => name.endsWith('.woff2'))?.name,
  );
  await workbench.enter(base64(await (await page.request.get(String(font))).body()));
  await expect(workbench.output.locator('.specimen')).toBeVisible();
});

test('sound can be played', async ({ workbench }) => {
  // One second of silence: a WAVE header for 8,000 samples of 8 bits.
  const header = '52494646641f000057415645666d74201000000001000100401f0000401f00000100080064617461401f0000';
  await workbench.open();
  await workbench.paste(base64(Buffer.concat([Buffer.from(header, 'hex'), Buffer.alloc(8000, 128)])));
  await expect(workbench.output.locator('audio')).toHaveJSProperty('duration', 1);
});

test('the forms build a Basic header and a data URL', async ({ workbench, page }) => {
  await workbench.open();
  await workbench.paste('a { color: red }');
  await page.getByText('Build a data URL').click();
  await page.getByLabel('Media type').fill('text/css');
  await expect(page.getByText(`data:text/css;base64,${base64('a { color: red }')}`)).toBeVisible();
  await page.getByText('Build a Basic auth header').click();
  await page.getByLabel('User').fill('Aladdin');
  await page.getByLabel('Password').fill('open sesame');
  await workbench.button('Copy header').click();
  await expect.poll(() => workbench.clipboard()).toBe('Authorization: Basic QWxhZGRpbjpvcGVuIHNlc2FtZQ==');
});

test('a refused copy is not reported as done', async ({ workbench, page }) => {
  await workbench.open();
  await workbench.paste('some text');
  await page.evaluate(() => {
    const refuse = () => Promise.reject(new DOMException('', 'NotAllowedError'));
    Object.assign(navigator.clipboard, { write: refuse, writeText: refuse });
  });
  await workbench.button('Copy output').click();
  await expect(workbench.status).toContainText('The browser refused to copy');
});
