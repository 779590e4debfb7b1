// `npm run bench -w @sextet/docs [-- NAME…]`: measures the built workbench against its budgets, in Chromium.
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { findChrome } from '../../../scripts/browser.ts';
import { withServedSite } from '../scripts/served-site.ts';
import type { Measure } from './figure.ts';
import { largeFile } from './large-file.ts';
import { monacoArrival, scriptSizes } from './loading.ts';
import { longList } from './long-list.ts';
import { keystrokes, largePaste } from './typing.ts';

const MEASURES: Record<string, Measure> = {
  script: scriptSizes,
  monaco: monacoArrival,
  typing: keystrokes,
  paste: largePaste,
  list: longList,
  file: (context, address) => largeFile(context, address, folder),
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(MEASURES);
if (names.some((name) => !Object.hasOwn(MEASURES, name))) {
  console.error(`Name any of: ${Object.keys(MEASURES).join(', ')}.`);
  process.exit(2);
}

const folder = mkdtempSync(join(tmpdir(), 'sextet-bench-'));
// A profile on disk, as people have: a private window keeps the site's storage in memory.
const context = await chromium.launchPersistentContext(join(folder, 'profile'), {
  executablePath: findChrome(),
  viewport: { width: 1440, height: 900 },
  permissions: ['clipboard-read', 'clipboard-write'],
  serviceWorkers: 'block',
});
try {
  console.log(`Chromium ${context.browser()?.version()} on ${cpus().length} × ${cpus()[0]?.model}`);
  await withServedSite(async (address) => {
    for (const name of names) {
      for (const { what, value, unit, budget } of (await MEASURES[name]?.(context, address)) ?? []) {
        const verdict = budget === undefined ? '' : `${value <= budget ? 'within' : 'OVER'} ${budget}`;
        console.log(`${what.padEnd(66)}${value.toFixed(1).padStart(8)} ${unit.padEnd(5)}${verdict}`);
      }
    }
  });
} finally {
  await context.close();
  rmSync(folder, { recursive: true });
}
