// Finds the browsers that tests and benchmarks run in, and installs what it can.
import { spawnSync } from 'node:child_process';
import { existsSync, globSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

const CHROME_NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];
const FIREFOX_NAMES = ['firefox-esr', 'firefox'];
const WEBKIT_PACKAGES = 'webkit2gtk-driver xvfb xauth';

const succeeds = (command: string) =>
  spawnSync(command, { shell: true, stdio: ['ignore', process.stderr, process.stderr] }).status === 0;

function fromSetting(variable: string): string | undefined {
  const path = process.env[variable];
  if (path && !existsSync(path)) throw new Error(`${variable} names no file: ${path}`);
  return path || undefined;
}

const filesOnPath = (name: string): string[] =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, name))
    .filter((path) => existsSync(path));

/** On Ubuntu a browser can be a stub that only asks for a snap, so a find must also run. */
const onPath = (names: string[]): string | undefined =>
  names.flatMap(filesOnPath).find((path) => spawnSync(path, ['--version']).status === 0);

function installFromDebian(packages: string): void {
  if (process.getuid?.() !== 0 || !existsSync('/etc/debian_version')) return;
  console.error(`Installing ${packages} from Debian…`);
  succeeds(
    `apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq ${packages} >/dev/null`,
  );
}

function fromDebian(name: string): string | undefined {
  installFromDebian(name);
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

function installedWebKit() {
  const [driver] = filesOnPath('WebKitWebDriver');
  const [browser] = globSync('/usr/{lib/*,libexec}/webkit{2gtk,gtk}-*/MiniBrowser').sort();
  const hasScreen = ['xvfb-run', 'xauth'].every((name) => filesOnPath(name).length > 0);
  return driver && browser && hasScreen ? { driver, browser } : undefined;
}

/** WebKitGTK's WebDriver server and the browser that it drives. Both are run under `xvfb-run`. */
export function findWebKit(): { driver: string; browser: string } {
  if (!installedWebKit()) installFromDebian(WEBKIT_PACKAGES);
  const found = installedWebKit();
  if (!found) throw new Error(`WebKit was not found. On Debian, install ${WEBKIT_PACKAGES}.`);
  return found;
}
