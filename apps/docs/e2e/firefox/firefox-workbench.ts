import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { KeyInput, Page } from 'puppeteer-core';

const PATIENCE = 60_000;

async function until(condition: () => boolean | Promise<boolean>, what: string): Promise<void> {
  const deadline = Date.now() + PATIENCE;
  while (!(await condition())) {
    assert(Date.now() < deadline, `Gave up waiting for ${what}.`);
    await sleep(50);
  }
}

/** The home page in Firefox. Files are written to `folder`, and downloads arrive in its `downloads`. */
export class FirefoxWorkbench {
  readonly page: Page;
  readonly #folder: string;

  constructor(page: Page, folder: string) {
    this.page = page;
    this.#folder = folder;
  }

  async shortcut(...keys: KeyInput[]): Promise<void> {
    const held = [process.platform === 'darwin' ? 'Meta' : 'Control', ...keys] as KeyInput[];
    for (const key of held) await this.page.keyboard.down(key);
    for (const key of held.toReversed()) await this.page.keyboard.up(key);
  }

  click(label: string): Promise<void> {
    return this.page
      .locator(
        `::-p-xpath(//*[contains(@class, "playground")]//button[not(@disabled)][normalize-space() = "${label}"])`,
      )
      .click();
  }

  async enter(text: string): Promise<void> {
    await this.click('Clear');
    await this.page.evaluate((text) => navigator.clipboard.writeText(text), text);
    await this.shortcut('v');
  }

  shows(selector: string, text: string): Promise<void> {
    const isShown = () =>
      this.page.$$eval(selector, (all, text) => all.some((one) => one.textContent.includes(text)), text);
    return until(isShown, `"${text}" in ${selector}`);
  }

  async copied(button = 'Copy output'): Promise<string> {
    await this.click(button);
    await this.shows('[role=status]', 'Copied');
    return this.page.evaluate(() => navigator.clipboard.readText());
  }

  async openFile(name: string, content: Uint8Array): Promise<void> {
    writeFileSync(join(this.#folder, name), content);
    await (await this.page.$('input[type=file]'))?.uploadFile(join(this.#folder, name));
    await this.shows('.excerpt-label', name);
  }

  async download(name: string, button = 'Download'): Promise<Buffer> {
    await this.click(button);
    const folder = join(this.#folder, 'downloads');
    const path = join(folder, name);
    const isWhole = () =>
      existsSync(path) &&
      statSync(path).size > 0 &&
      !readdirSync(folder).some((file) => file.endsWith('.part'));
    await until(isWhole, `the download of ${name}`);
    return readFileSync(path);
  }
}
