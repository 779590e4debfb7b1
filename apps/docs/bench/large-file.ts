import { execFile } from 'node:child_process';
import { createHash, randomBytes } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { appendFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import type { BrowserContext } from '@playwright/test';
import { type Figure, longestStall, openWorkbench, whenReady } from './figure.ts';

const MIB = 2 ** 20;

/** Resident memory of all the browser's processes, in MiB. Pages that they share count more than once. */
async function browserMemory(context: BrowserContext): Promise<number> {
  const devtools = await context.browser()?.newBrowserCDPSession();
  const processes = (await devtools?.send('SystemInfo.getProcessInfo'))?.processInfo ?? [];
  await devtools?.detach();
  const { stdout } = await promisify(execFile)('ps', [
    '-o',
    'rss=',
    '-p',
    processes.map(({ id }) => id).join(),
  ]);
  return stdout.split('\n').reduce((sum, line) => sum + Number(line), 0) / 1024;
}

async function digestOf(path: string): Promise<string> {
  const hash = createHash('sha256');
  for await (const chunk of createReadStream(path)) hash.update(chunk);
  return hash.digest('hex');
}

/** Encodes and downloads 1 GiB, then decodes and downloads that, and checks that it came back the same. */
export async function largeFile(context: BrowserContext, address: string, folder: string): Promise<Figure[]> {
  const original = join(folder, 'large.bin');
  for (let part = 0; part < 64; part++) await appendFile(original, randomBytes(16 * MIB));
  const page = await openWorkbench(context, address);
  const idle = await browserMemory(context);
  let peak = idle;
  const sampler = setInterval(async () => {
    peak = Math.max(peak, await browserMemory(context).catch(() => 0));
  }, 250);

  const figures: Figure[] = [];
  let path = original;
  const stall = await longestStall(page, async () => {
    for (const verb of ['encode', 'decode']) {
      const started = performance.now();
      await page.locator('input[type=file]').setInputFiles(path);
      await page.waitForSelector('[data-state=working]');
      await whenReady(page);
      const [download] = await Promise.all([
        page.waitForEvent('download'),
        page.getByRole('button', { name: 'Download' }).click(),
      ]);
      path = await download.path();
      figures.push({
        what: `1 GiB: ${verb} and download`,
        value: (performance.now() - started) / 1000,
        unit: 's',
      });
    }
  });
  clearInterval(sampler);
  if ((await digestOf(path)) !== (await digestOf(original))) throw new Error('The file came back changed.');
  await page.close();
  return [
    ...figures,
    { what: '1 GiB: longest stall of the page', value: stall, unit: 'ms' },
    { what: "1 GiB: the browser's peak memory above idle", value: peak - idle, unit: 'MiB' },
  ];
}
