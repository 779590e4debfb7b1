import { readFile } from 'node:fs/promises';
import { test as base, expect, type Locator, type Page } from '@playwright/test';
import { showcase } from '@sextet/examples';

export { expect };

export const base64 = (data: string | Uint8Array) => Buffer.from(data).toString('base64');

export function secretWith(values: Record<string, string | Uint8Array>): string {
  const entries = Object.entries(values).map(([key, value]) => `  ${key}: ${base64(value)}\n`);
  return `apiVersion: v1\nkind: Secret\ndata:\n${entries.join('')}`;
}

export function example(name: string): string {
  const found = showcase.find((entry) => entry.name === name);
  if (!found) throw new Error(`There is no example called ${name}.`);
  return found.input;
}

/** The home page, as someone with a keyboard and a clipboard uses it. */
export class Workbench {
  readonly page: Page;
  readonly input: Locator;
  readonly output: Locator;
  readonly findings: Locator;
  readonly status: Locator;
  readonly values: Locator;

  constructor(page: Page) {
    this.page = page;
    this.input = page.getByRole('region', { name: 'Input' });
    this.output = page.getByRole('region', { name: 'Output' });
    this.findings = page.getByRole('region', { name: 'Findings' });
    this.status = page.getByRole('status');
    this.values = page.getByRole('list', { name: 'Values' }).getByRole('listitem');
  }

  /** Most flows do not depend on the editor, and are far quicker without Monaco. */
  async open(editor: 'plain' | 'monaco' = 'plain', address = './'): Promise<void> {
    if (editor === 'plain')
      await this.page.route('**/monaco/**', (route) => route.fulfill({ contentType: 'text/javascript' }));
    await this.page.goto(address);
    await this.hasEditor(editor);
  }

  hasEditor(editor: 'plain' | 'monaco'): Promise<void> {
    return expect(this.page.locator('.playground')).toHaveAttribute('data-editor', editor);
  }

  hasState(state: 'ready' | 'working' | 'stale' | 'blocked'): Promise<void> {
    return expect(this.page.locator('.playground')).toHaveAttribute('data-state', state);
  }

  button(name: string | RegExp): Locator {
    return this.page.getByRole('button', { name, exact: true });
  }

  async set(settings: Record<string, string>): Promise<void> {
    for (const [name, label] of Object.entries(settings)) {
      if (name === 'Direction') await this.page.getByRole('radio', { name: label }).check();
      // A rule's label goes on to say what it means.
      else
        await this.page
          .getByRole('combobox', { name })
          .selectOption(name === 'Rules' ? label.toLowerCase() : { label });
    }
  }

  /** Pastes at the selection, through the real clipboard. */
  async paste(text: string): Promise<void> {
    await this.page.evaluate((text) => navigator.clipboard.writeText(text), text);
    await this.page.keyboard.press('ControlOrMeta+V');
  }

  async enter(text: string): Promise<void> {
    await this.button('Clear').click();
    await this.paste(text);
  }

  clipboard(): Promise<string> {
    return this.page.evaluate(() => navigator.clipboard.readText());
  }

  /** Copies by the shortcut, which leaves the focus where it is, and checks what arrives. */
  async copies(expected: string): Promise<void> {
    await this.page.evaluate(() => navigator.clipboard.writeText('nothing yet'));
    await this.page.keyboard.press('ControlOrMeta+Shift+C');
    await expect.poll(async () => (await this.clipboard()) !== 'nothing yet').toBe(true);
    expect(await this.clipboard()).toBe(expected);
  }

  async hasInput(expected: string): Promise<void> {
    await this.button('Copy input').click();
    await expect.poll(() => this.clipboard()).toBe(expected);
  }

  async openFiles(files: Record<string, Uint8Array | string> | string): Promise<void> {
    const chooser = this.page.waitForEvent('filechooser');
    await this.button('Open file').click();
    const inMemory = Object.entries(typeof files === 'string' ? {} : files).map(([name, content]) => ({
      name,
      mimeType: 'application/octet-stream',
      buffer: Buffer.from(content),
    }));
    await (await chooser).setFiles(typeof files === 'string' ? files : inMemory);
  }

  async download(
    button: string | RegExp = /Download\)?$/,
  ): Promise<{ name: string; path: string; bytes: Buffer }> {
    const [download] = await Promise.all([this.page.waitForEvent('download'), this.button(button).click()]);
    const path = await download.path();
    return { name: download.suggestedFilename(), path, bytes: await readFile(path) };
  }
}

/** Every test also fails on an uncaught error or a breach of the Content-Security-Policy. */
export const test = base.extend<{ workbench: Workbench }>({
  permissions: ['clipboard-read', 'clipboard-write'],
  workbench: async ({ page }, use) => {
    const errors: string[] = [];
    page.on('pageerror', (error) => errors.push(String(error.stack)));
    page.on(
      'console',
      (message) => /Content.Security.Policy/.test(message.text()) && errors.push(message.text()),
    );
    await use(new Workbench(page));
    expect(errors).toEqual([]);
  },
});
