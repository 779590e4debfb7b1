import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { defineConfig } from '@playwright/test';
import { base } from './config/base.ts';

async function freePort(): Promise<string> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return String(port);
}

// Each worker reads this file again, and inherits the port.
process.env.PORT ||= await freePort();
const baseURL = `http://127.0.0.1:${process.env.PORT}${base}`;

export default defineConfig({
  testDir: 'e2e',
  fullyParallel: true,
  workers: 2,
  forbidOnly: true,
  // Only guards against hangs: speed is judged in the benchmarks.
  timeout: 180_000,
  expect: { timeout: 30_000 },
  reporter: process.env.PLAYWRIGHT_JSON_OUTPUT_FILE ? [['line'], ['json']] : 'line',
  // What needs a build of its own is left to `npm run test:release`.
  projects: [
    { name: 'site', grepInvert: /@release/ },
    { name: 'release', grep: /@release/ },
  ],
  use: {
    baseURL,
    // Each test would otherwise download the whole site. The offline tests turn this back on.
    serviceWorkers: 'block',
    viewport: { width: 1440, height: 900 },
    launchOptions: {
      executablePath: process.env.CHROME_PATH || undefined,
      // A full Chrome starts three more renderers for each window, which takes longer than most tests.
      args: ['--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,SpareRendererForSitePerProcess'],
    },
  },
  webServer: { command: 'node scripts/serve.ts', url: baseURL },
});
