import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import type { BrowserContext } from '@playwright/test';
import { type Figure, type Measure, whenReady } from './figure.ts';

const dist = new URL('../dist/', import.meta.url);

const kilobytes = (paths: string[]) =>
  paths.reduce((sum, path) => sum + gzipSync(readFileSync(new URL(path, dist))).length, 0) / 1000;

/** The scripts that a first visit fetches, with Monaco held back, until it has the answer for an input. */
async function scriptsUntilAnswer(context: BrowserContext, address: string, input: string) {
  const page = await context.newPage();
  const fetched = new Set<string>();
  const note = (request: { url(): string }) => {
    const path = request.url().replace(address, '');
    if (/^_astro\/.*\.js$/.test(path) && !path.includes('monaco')) fetched.add(path);
  };
  context.on('request', note);
  await page.route('**/monaco/**', () => {});
  await page.goto(address, { waitUntil: 'domcontentloaded' });
  await page.waitForSelector('[data-editor=plain]');
  await page.keyboard.insertText(input);
  await page.waitForSelector('[data-state=ready] .view :is(.output-text, .value)');
  context.off('request', note);
  const onPage = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
  await page.close();
  const all = [...fetched];
  return {
    all,
    ownThread: all.filter((path) => onPage.includes(address + path) && !path.includes('/worker-')),
  };
}

export const scriptSizes: Measure = async (context, address) => {
  const base64 = (text: string) => Buffer.from(text).toString('base64');
  const inputs: [what: string, input: string, budget?: number][] = [
    ['plain words', 'Hello, world', 90],
    ['Base64 of plain words', base64('Hello, world'), 90],
    ['Base64 of JSON', base64('{"id":7,"name":"Pat"}'), 90],
    ['a value that needs repairs', `"${base64('Hello, world').replace('=', '%3D')}"`],
    ['a Secret', `kind: Secret\ndata:\n  user: ${base64('admin')}\n`],
  ];
  const figures: Figure[] = [];
  for (const [what, input, budget] of inputs) {
    const { all, ownThread } = await scriptsUntilAnswer(context, address, input);
    if (figures.length === 0) {
      figures.push({
        what: "Gzipped script on the page's own thread",
        value: kilobytes(ownThread),
        unit: 'kB',
        budget: 60,
      });
    }
    figures.push({
      what: `Gzipped script until Auto answers ${what}`,
      value: kilobytes(all),
      unit: 'kB',
      budget,
    });
  }
  return figures;
};

/** Types in the middle of a text from before Monaco is let through until after it has taken over. */
export const monacoArrival: Measure = async (context, address) => {
  const page = await context.newPage();
  let release = () => {};
  const held = new Promise<void>((resolve) => {
    release = resolve;
  });
  await page.route('**/monaco/**', (route) => held.then(() => route.continue()));
  await page.goto(address, { waitUntil: 'domcontentloaded' });
  await page.waitForSelector('[data-editor=plain]');
  await page.keyboard.type('[ ]');
  await page.keyboard.press('ArrowLeft');
  await whenReady(page);
  const boxes = () =>
    page.$$eval('.pane, .editor, .toolbar', (all) =>
      all.flatMap((one) => Object.values(one.getBoundingClientRect().toJSON())),
    );
  const before = (await boxes()) as number[];

  release();
  let typed = '';
  for (let after = 0; after < 10; after += await page.locator('[data-editor=monaco]').count()) {
    const digit = String(typed.length % 10);
    await page.keyboard.press(digit);
    typed += digit;
  }
  await whenReady(page);
  const moved = Math.max(
    ...((await boxes()) as number[]).map((value, index) => Math.abs(value - (before[index] ?? 0))),
  );
  const text = Buffer.from(await page.locator('.output-text').innerText(), 'base64').toString();
  await page.close();
  const misplaced = [...`[ ${typed}]`].filter((character, index) => text[index] !== character).length;
  return [
    { what: 'Layout shift when Monaco arrives', value: moved, unit: 'px', budget: 0 },
    {
      what: `Keystrokes lost or misplaced meanwhile, of ${typed.length}`,
      value: misplaced,
      unit: '',
      budget: 0,
    },
  ];
};
