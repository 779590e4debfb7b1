// `npm run test:firefox`: the workbench's main flows in a stock Firefox, which Playwright cannot drive.
import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { showcase } from '@sextet/examples';
import puppeteer from 'puppeteer-core';
import { findFirefox } from '../../../../scripts/browser.ts';
import { withServedSite } from '../../scripts/served-site.ts';
import { FirefoxWorkbench } from './firefox-workbench.ts';

const example = (name: string) => showcase.find((entry) => entry.name === name)?.input ?? '';
const base64 = (data: string | Uint8Array) => Buffer.from(data).toString('base64');

const FLOWS: Record<string, (workbench: FirefoxWorkbench) => Promise<void>> = {
  async 'what is pasted is what is encoded, also after an edit and undo'(workbench) {
    const text = '\ufeffa\r\nb\rc\n';
    await workbench.enter(text);
    await workbench.page.keyboard.type('x');
    await workbench.shows('.output-text', base64(`${text}x`));
    await workbench.shortcut('z');
    assert.equal(await workbench.copied(), base64(text));
  },

  async 'text survives a round trip by Swap'(workbench) {
    await workbench.enter('café 🦊 日本');
    await workbench.shows('.output-text', 'Y2Fmw6kg8J+miiDml6XmnKw=');
    await workbench.click('Swap');
    assert.equal(await workbench.copied(), 'café 🦊 日本');
  },

  async 'damage is repaired, or underlined where it cannot be'(workbench) {
    await workbench.enter(example('damaged'));
    await workbench.shows('.output-text', 'Copied from a chat window');
    await workbench.enter(example('cut-off'));
    await workbench.shows('[role=status]', 'Stopped at column 46');
    await workbench.shows('.view-line .mark-error', '…');
  },

  async 'a token and a picture are previewed'(workbench) {
    await workbench.enter(example('token'));
    await workbench.shows('.cards', '2026-01-01 00:00:00 UTC');
    await workbench.enter(example('image'));
    await workbench.shows('.media', '48 × 48');
  },

  async 'a value of a Secret is edited, and the input follows'(workbench) {
    const secret = (password: string) => `kind: Secret\r\ndata:\r\n  password: ${base64(password)}\r\n`;
    await workbench.enter(secret('old one'));
    await workbench.shows('.value-text', 'old one');
    await workbench.click('Edit');
    await workbench.page.waitForSelector('.value textarea:focus');
    await workbench.page.keyboard.type('new');
    assert.equal(await workbench.copied('Copy input'), secret('new'));
  },

  async 'decoded text is edited, and text that is still being made is copied'(workbench) {
    await workbench.enter(base64('Hello, world'));
    await workbench.page.locator('.editable textarea').click();
    await workbench.page.keyboard.type('!');
    await workbench.shows('.view-line', base64('Hello, world!'));
    await workbench.click('Hex');
    assert.equal(await workbench.copied(), Buffer.from('Hello, world!').toString('hex'));
  },

  async 'a file saved as UTF-16 decodes to its binary'(workbench) {
    const picture = example('image').replace(/^.*,/, '');
    await workbench.openFile('dot.png.b64', Buffer.from(`\ufeff${picture}\r\n`, 'utf16le'));
    assert.equal(base64(await workbench.download('dot.png', 'Save PNG')), picture);
  },

  async 'a large file is streamed both ways'(workbench) {
    const bytes = createHash('shake256', { outputLength: 32 * 2 ** 20 + 1 })
      .update('sextet')
      .digest();
    await workbench.openFile('disk.img', bytes);
    const encoded = await workbench.download('disk.img.b64');
    assert(encoded.equals(Buffer.from(base64(bytes))));
    await workbench.openFile('again.img.b64', encoded);
    assert((await workbench.download('again.img')).equals(bytes));
  },

  async 'a shared link restores the input'(workbench) {
    await workbench.enter('é\r\n');
    await workbench.click('Share');
    const link = await workbench.page
      .locator('input[aria-label=Link]')
      .map((field) => field.value)
      .wait();
    await workbench.page.goto('about:blank');
    await workbench.page.goto(link);
    await workbench.shows('.output-text', 'w6kNCg==');
  },
};

const folder = mkdtempSync(join(tmpdir(), 'sextet-firefox-'));
mkdirSync(join(folder, 'downloads'));
const browser = await puppeteer.launch({
  browser: 'firefox',
  executablePath: findFirefox(),
  defaultViewport: { width: 1440, height: 900 },
  extraPrefsFirefox: {
    'browser.download.folderList': 2,
    'browser.download.dir': join(folder, 'downloads'),
    'browser.download.alwaysOpenPanel': false,
    'dom.events.testing.asyncClipboard': true,
    // Without a screen Firefox reports no pointer; this is a mouse.
    'ui.primaryPointerCapabilities': 6,
  },
});

let failed = 0;
try {
  await withServedSite(async (address) => {
    for (const [name, flow] of Object.entries(FLOWS)) {
      const page = await browser.newPage();
      page.setDefaultTimeout(60_000);
      const errors: unknown[] = [];
      page.on('pageerror', (error) => errors.push(error));
      try {
        await page.goto(address);
        await page.waitForSelector('[data-editor=monaco]');
        await flow(new FirefoxWorkbench(page, folder));
        assert.deepEqual(errors, []);
        console.log(`ok      ${name}`);
      } catch (error) {
        failed++;
        console.log(`FAILED  ${name}\n`, error);
      }
      await page.close();
    }
  });
} finally {
  await browser.close();
  rmSync(folder, { recursive: true });
}
console.log(`${Object.keys(FLOWS).length - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
