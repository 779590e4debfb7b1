// WebKitGTK's MiniBrowser on a virtual screen, driven by plain WebDriver.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { findWebKit } from '../../../../scripts/browser.ts';
import { type Driver, type Tab, Unsupported } from './driver.ts';
import { PATIENCE, until } from './until.ts';

const CONTROL = '\ue009';
const ELEMENT = 'element-6066-11e4-a52e-4f735466cecf';
const NOT_YET_CLICKABLE =
  /^(no such element|stale element reference|element not interactable|element click intercepted)/;

declare global {
  interface Window {
    uncaught?: string[];
    transferred?: string;
  }
}

async function request<Value>(method: string, url: string, body?: object): Promise<Value> {
  const response = await fetch(url, {
    method,
    body: body ? JSON.stringify(body) : null,
    signal: AbortSignal.timeout(PATIENCE),
  });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`${value.error}: ${value.message} (${method} ${url})`);
  return value;
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

function recordErrors(): void {
  const uncaught: string[] = [];
  window.uncaught = uncaught;
  addEventListener('error', ({ message }) => uncaught.push(message));
  addEventListener('unhandledrejection', ({ reason }) => uncaught.push(String(reason)));
}

/**
 * WebKit keeps the clipboard API from a driver's scripts, so this adds a text area for one Ctrl+C or Ctrl+V.
 * The text goes through the event, as it does in the workbench.
 */
function addClipboardArea(type: string, text: string): void {
  const focused = document.activeElement;
  const area = document.body.appendChild(document.createElement('textarea'));
  area.style.cssText = 'position: fixed; top: 0';
  area.value = 'Something to select';
  delete window.transferred;
  area.addEventListener(type, (event) => {
    event.stopPropagation();
    event.preventDefault();
    const { clipboardData } = event as ClipboardEvent;
    if (type === 'copy') clipboardData?.setData('text/plain', text);
    const transferred = clipboardData?.getData('text/plain') ?? '';
    setTimeout(() => {
      area.remove();
      if (focused instanceof HTMLElement) focused.focus();
      window.transferred = transferred;
    });
  });
  area.focus();
  area.select();
}

function asTab(session: string): Tab {
  const post = <Value = void>(path: string, body: object = {}) =>
    request<Value>('POST', `${session}/${path}`, body);
  const find = async (xpath: string) =>
    (await post<Record<string, string>>('element', { using: 'xpath', value: xpath }))[ELEMENT];
  const keys = (actions: object[]) =>
    post('actions', { actions: [{ type: 'key', id: 'keyboard', actions }] });
  const down = (value: string) => ({ type: 'keyDown', value });
  const up = (value: string) => ({ type: 'keyUp', value });
  const earlierErrors: unknown[] = [];

  async function transfer(type: 'copy' | 'paste', text = ''): Promise<string> {
    await tab.evaluate(addClipboardArea, type, text);
    await tab.shortcut(type === 'copy' ? 'c' : 'v');
    await until(() => tab.evaluate(() => window.transferred !== undefined), `a ${type} event`);
    return tab.evaluate(() => window.transferred ?? '');
  }

  const tab: Tab = {
    // WebDriver reports no errors and runs no script ahead of the page, so those before `load` go unseen.
    async goto(url) {
      earlierErrors.push(...(await tab.evaluate(() => window.uncaught?.splice(0) ?? [])));
      await post('url', { url });
      await tab.evaluate(recordErrors);
    },
    evaluate: (script, ...args) => post('execute/sync', { script: `return (${script})(...arguments)`, args }),
    click: (xpath) =>
      until(async () => {
        try {
          await post(`element/${await find(xpath)}/click`);
          return true;
        } catch (error) {
          if (error instanceof Error && NOT_YET_CLICKABLE.test(error.message)) return false;
          throw error;
        }
      }, `a click on ${xpath}`),
    type: (text) => keys([...text].flatMap((key) => [down(key), up(key)])),
    shortcut: (letter) => keys([down(CONTROL), down(letter), up(letter), up(CONTROL)]),
    pastable: (text) => text.replace(/\r\n?/g, '\n'),
    async writeClipboard(text) {
      if (text.includes('\r'))
        throw new Unsupported("WebKitGTK's clipboard turns CR and CRLF into LF before a page sees them.");
      await transfer('copy', text);
    },
    readClipboard: () => transfer('paste'),
    chooseFile: async (path) => post(`element/${await find('//input[@type="file"]')}/value`, { text: path }),
    errors: async () => [...earlierErrors, ...(await tab.evaluate(() => window.uncaught ?? []))],
    close: () => request('DELETE', session),
  };
  return tab;
}

export async function startWebKit(downloads: string, folder: string): Promise<Driver> {
  const { driver, browser } = findWebKit();
  writeFileSync(join(folder, 'user-dirs.dirs'), `XDG_DOWNLOAD_DIR="${downloads}"\n`);
  const port = await freePort();
  const address = `http://127.0.0.1:${port}`;
  const screen = ['--auto-servernum', '--server-args=-screen 0 1440x1000x24'];
  // Detached, so that the screen, the driver and the browser are one process group.
  const child = spawn('xvfb-run', [...screen, driver, '--host=127.0.0.1', `--port=${port}`], {
    detached: true,
    stdio: ['ignore', 'ignore', 'pipe'],
    env: {
      ...process.env,
      GDK_BACKEND: 'x11',
      TMPDIR: folder,
      XDG_CACHE_HOME: folder,
      XDG_CONFIG_HOME: folder,
      XDG_DATA_HOME: folder,
      // WebKit's sandbox does not start as root. The browser opens nothing but the site under test.
      ...(process.getuid?.() === 0 && { WEBKIT_DISABLE_SANDBOX_THIS_IS_DANGEROUS: '1' }),
    },
  });
  let log = '';
  child.stderr.on('data', (chunk) => {
    log += chunk;
  });
  await once(child, 'spawn');

  const signal = (name: NodeJS.Signals) => {
    try {
      if (child.pid) process.kill(-child.pid, name);
    } catch {
      // The group has ended already.
    }
  };
  async function close(): Promise<void> {
    signal('SIGTERM');
    // Time for Xvfb to remove its lock file.
    await sleep(1000);
    signal('SIGKILL');
  }

  try {
    await until(() => {
      if (child.exitCode !== null) throw new Error(`WebKitWebDriver did not start.\n${log}`);
      return request('GET', `${address}/status`).then(
        () => true,
        () => false,
      );
    }, 'WebKitWebDriver');
  } catch (error) {
    await close();
    throw error;
  }

  return {
    async newTab() {
      const { sessionId } = await request<{ sessionId: string }>('POST', `${address}/session`, {
        capabilities: {
          alwaysMatch: { 'webkitgtk:browserOptions': { binary: browser, args: ['--automation'] } },
        },
      });
      const session = `${address}/session/${sessionId}`;
      await request('POST', `${session}/window/rect`, { width: 1440, height: 1000 });
      return asTab(session);
    },
    close,
  };
}
