import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

const CHROME_NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];

const succeeds = (command: string) =>
  spawnSync(command, { shell: true, stdio: ['ignore', process.stderr, process.stderr] }).status === 0;

/** Ubuntu's `chromium-browser` can be a stub that only asks for a snap, so a find must also run. */
const onPath = (): string | undefined =>
  CHROME_NAMES.flatMap((name) =>
    (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)),
  ).find((path) => existsSync(path) && spawnSync(path, ['--version']).status === 0);

function fromDebian(): string | undefined {
  if (process.getuid?.() !== 0 || !existsSync('/etc/debian_version')) return undefined;
  console.error('Installing Chromium from Debian…');
  succeeds('apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq chromium >/dev/null');
  return onPath();
}

function fromPlaywright(): string | undefined {
  const path = chromium.executablePath();
  return existsSync(path) || succeeds('playwright install chromium') ? path : undefined;
}

/** Finds Chrome or Chromium, and installs one if there is none. */
export function findChrome(): string {
  const { CHROME_PATH } = process.env;
  if (CHROME_PATH && !existsSync(CHROME_PATH)) throw new Error(`CHROME_PATH names no file: ${CHROME_PATH}`);
  const path = CHROME_PATH || (onPath() ?? fromDebian() ?? fromPlaywright());
  if (!path)
    throw new Error('No browser was found or could be installed. Set CHROME_PATH to Chrome or Chromium.');
  return path;
}

/** Runs an ES module in a blank page that is a secure context, and gives its default export. */
export async function evaluateInChromium<Value>(script: string): Promise<{ value: Value; version: string }> {
  const browser = await chromium.launch({ executablePath: findChrome() });
  try {
    const page = await browser.newPage();
    await page.route('**/*', (route) =>
      route.fulfill(
        route.request().url().endsWith('.js')
          ? { contentType: 'text/javascript', body: script }
          : { contentType: 'text/html' },
      ),
    );
    await page.goto('http://localhost/');
    const value = await page.evaluate<Value>("import('/module.js').then((module) => module.default)");
    return { value, version: browser.version() };
  } finally {
    await browser.close();
  }
}
