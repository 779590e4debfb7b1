// Finds the browsers that tests and benchmarks run in, and installs what it can.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

const CHROME_NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];
const FIREFOX_NAMES = ['firefox-esr', 'firefox'];

const succeeds = (command: string) =>
  spawnSync(command, { shell: true, stdio: ['ignore', process.stderr, process.stderr] }).status === 0;

function fromSetting(variable: string): string | undefined {
  const path = process.env[variable];
  if (path && !existsSync(path)) throw new Error(`${variable} names no file: ${path}`);
  return path || undefined;
}

/** On Ubuntu a browser can be a stub that only asks for a snap, so a find must also run. */
const onPath = (names: string[]): string | undefined =>
  names
    .flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)))
    .find((path) => existsSync(path) && spawnSync(path, ['--version']).status === 0);

function fromDebian(name: string): string | undefined {
  if (process.getuid?.() !== 0 || !existsSync('/etc/debian_version')) return undefined;
  console.error(`Installing ${name} from Debian…`);
  succeeds(`apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq ${name} >/dev/null`);
  return onPath([name]);
}

function fromPlaywright(): string | undefined {
  const path = chromium.executablePath();
  return existsSync(path) || succeeds('playwright install chromium') ? path : undefined;
}

export function findChrome(): string {
  const path =
    fromSetting('CHROME_PATH') ?? onPath(CHROME_NAMES) ?? fromDebian('chromium') ?? fromPlaywright();
  if (!path)
    throw new Error('No browser was found or could be installed. Set CHROME_PATH to Chrome or Chromium.');
  return path;
}

export function findFirefox(): string {
  const path = fromSetting('FIREFOX_PATH') ?? onPath(FIREFOX_NAMES) ?? fromDebian('firefox-esr');
  if (!path) throw new Error('Firefox was not found. Install it, or set FIREFOX_PATH.');
  return path;
}
