// `npm run test:firefox` and `npm run test:webkit`: runs the main flows in the browser that is named.
import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { withServedSite } from '../../scripts/served-site.ts';
import { type Driver, Unsupported } from './driver.ts';
import { startFirefox } from './firefox.ts';
import { FLOWS, type Flow } from './flows.ts';
import { startWebKit } from './webkit.ts';
import { Workbench } from './workbench.ts';

const DEADLINE_MINUTES = 10;
const DRIVERS: Record<string, (downloads: string, folder: string) => Promise<Driver>> = {
  firefox: startFirefox,
  webkit: startWebKit,
};

const [, , browser = ''] = process.argv;
const start = DRIVERS[browser];
assert(start, `Name a browser: ${Object.keys(DRIVERS).join(' or ')}.`);

const folder = mkdtempSync(join(tmpdir(), `sextet-${browser}-`));
const downloads = join(folder, 'downloads');
mkdirSync(downloads);
const count = { passed: 0, failed: 0, skipped: 0 };

async function runFlow(driver: Driver, address: string, flow: Flow): Promise<void> {
  const tab = await driver.newTab();
  try {
    const workbench = new Workbench(tab, folder, downloads);
    await tab.goto(address);
    await workbench.has('[data-editor=monaco]');
    await flow(workbench);
    assert.deepEqual(await tab.errors(), []);
  } finally {
    await tab.close();
  }
}

const stop = new AbortController();
const stopped = new Promise<never>((_, reject) => {
  stop.signal.addEventListener('abort', () => reject(stop.signal.reason));
});
stopped.catch(() => {});
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'])
  process.on(signal, () => stop.abort(`Stopped by ${signal}.`));

let driver: Driver | undefined;
try {
  const started = await start(downloads, folder);
  driver = started;
  // Counted from here, so that installing a browser takes none of it.
  setTimeout(() => stop.abort(`Gave up after ${DEADLINE_MINUTES} minutes.`), DEADLINE_MINUTES * 60_000);
  await withServedSite(async (address) => {
    for (const [name, flow] of Object.entries(FLOWS)) {
      try {
        await Promise.race([stopped, runFlow(started, address, flow)]);
        count.passed++;
        console.log(`ok      ${name}`);
      } catch (error) {
        if (error instanceof Unsupported) {
          count.skipped++;
          console.log(`skipped ${name}\n        ${error.message}`);
        } else {
          count.failed++;
          console.log(`FAILED  ${name}\n`, error);
        }
      }
      if (stop.signal.aborted) break;
    }
  });
} catch (error) {
  count.failed++;
  console.log(`FAILED  to start\n`, error);
}

// Puppeteer kills a browser that is still there when this process exits.
await Promise.race([driver?.close().catch(console.error), sleep(10_000)]);
rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
const { passed, failed, skipped } = count;
const summary = `${passed} passed, ${failed} failed${skipped > 0 ? `, ${skipped} skipped` : ''}\n`;
// A flow that was given up on may still be waiting.
process.stdout.write(summary, () => process.exit(failed > 0 ? 1 : 0));
