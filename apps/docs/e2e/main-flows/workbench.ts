import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Tab } from './driver.ts';
import { until } from './until.ts';

/** The home page in any browser. Files to open are written to `folder`. */
export class Workbench {
  readonly tab: Tab;
  readonly #folder: string;
  readonly #downloads: string;

  constructor(tab: Tab, folder: string, downloads: string) {
    this.tab = tab;
    this.#folder = folder;
    this.#downloads = downloads;
  }

  click(label: string): Promise<void> {
    return this.tab.click(
      `//*[contains(@class, "playground")]//button[not(@disabled)][normalize-space() = "${label}"]`,
    );
  }

  async enter(text: string): Promise<void> {
    await this.click('Clear');
    await this.tab.writeClipboard(text);
    await this.tab.shortcut('v');
    // Otherwise a round trip would find its text on the clipboard even if copying did nothing.
    await this.tab.writeClipboard('Nothing was copied.');
  }

  has(selector: string): Promise<void> {
    return until(
      () => this.tab.evaluate((selector) => !!document.querySelector(selector), selector),
      selector,
    );
  }

  shows(selector: string, text: string): Promise<void> {
    const isShown = (selector: string, text: string) =>
      [...document.querySelectorAll(selector)].some((one) => one.textContent.includes(text));
    return until(() => this.tab.evaluate(isShown, selector, text), `"${text}" in ${selector}`);
  }

  async fieldValue(selector: string): Promise<string> {
    await this.has(selector);
    return this.tab.evaluate(
      (selector) => document.querySelector<HTMLInputElement>(selector)?.value ?? '',
      selector,
    );
  }

  async copied(button = 'Copy output'): Promise<string> {
    await this.click(button);
    await this.shows('[role=status]', 'Copied');
    return this.tab.readClipboard();
  }

  async openFile(name: string, content: Uint8Array): Promise<void> {
    writeFileSync(join(this.#folder, name), content);
    await this.tab.chooseFile(join(this.#folder, name));
    await this.shows('.excerpt-label', name);
  }

  /** WebKit writes straight to the final name, so only the `size` tells that the file is whole. */
  async download(name: string, size: number, button = 'Download'): Promise<Buffer> {
    await this.click(button);
    const path = join(this.#downloads, name);
    const isWhole = () =>
      existsSync(path) &&
      statSync(path).size >= size &&
      !readdirSync(this.#downloads).some((file) => file.endsWith('.part'));
    await until(isWhole, `${size} bytes of ${name}`);
    return readFileSync(path);
  }
}
