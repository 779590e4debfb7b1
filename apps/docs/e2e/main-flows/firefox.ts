// A stock Firefox, which Playwright cannot drive.
import puppeteer, { type Page } from 'puppeteer-core';
import { findFirefox } from '../../../../scripts/browser.ts';
import type { Driver, Tab } from './driver.ts';
import { PATIENCE } from './until.ts';

function asTab(page: Page): Tab {
  page.setDefaultTimeout(PATIENCE);
  const errors: unknown[] = [];
  page.on('pageerror', (error) => errors.push(error));
  return {
    async goto(address) {
      await page.goto(address);
    },
    evaluate: (script, ...values) => page.evaluate(script, ...values),
    click: (xpath) => page.locator(`::-p-xpath(${xpath})`).click(),
    type: (text) => page.keyboard.type(text),
    async shortcut(letter) {
      const modifier = process.platform === 'darwin' ? 'Meta' : 'Control';
      await page.keyboard.down(modifier);
      await page.keyboard.press(letter);
      await page.keyboard.up(modifier);
    },
    pastable: (text) => text,
    writeClipboard: (text) => page.evaluate((text) => navigator.clipboard.writeText(text), text),
    readClipboard: () => page.evaluate(() => navigator.clipboard.readText()),
    async chooseFile(path) {
      await (await page.$('input[type=file]'))?.uploadFile(path);
    },
    errors: async () => errors,
    close: () => page.close(),
  };
}

export async function startFirefox(downloads: string): Promise<Driver> {
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: findFirefox(),
    defaultViewport: { width: 1440, height: 900 },
    handleSIGINT: false,
    handleSIGTERM: false,
    handleSIGHUP: false,
    extraPrefsFirefox: {
      'browser.download.folderList': 2,
      'browser.download.dir': downloads,
      'browser.download.alwaysOpenPanel': false,
      'dom.events.testing.asyncClipboard': true,
      // Without a screen Firefox reports no pointer; this is a mouse.
      'ui.primaryPointerCapabilities': 6,
    },
  });
  return {
    newTab: async () => asTab(await browser.newPage()),
    close: () => browser.close(),
  };
}
