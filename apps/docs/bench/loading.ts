import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { type Measure, whenReady } from './figure.ts';

const dist = new URL('../dist/', import.meta.url);

/** Scripts fetched, with Monaco held back, until the page takes input and until each first result. */
export const scriptSizes: Measure = async (context, address) => {
  const page = await context.newPage();
  const fetched = new Set<string>();
  const kilobytes = (paths: Iterable<string>) =>
    [...paths].reduce((sum, path) => sum + gzipSync(readFileSync(new URL(path, dist))).length, 0) / 1000;
  const note = (request: { url(): string }) => {
    const path = request.url().replace(address, '');
    if (/^_astro\/.*\.js$/.test(path) && !path.includes('monaco')) fetched.add(path);
  };
  context.on('request', note);
  await page.route('**/monaco/**', () => {});
  await page.addInitScript(() =>
    localStorage.setItem('sextet:settings', '{"version":1,"settings":{"direction":"encode"}}'),
  );
  await page.goto(address, { waitUntil: 'domcontentloaded' });
  await page.waitForSelector('[data-editor=plain]');
  await page.keyboard.type('Hello');
  await whenReady(page);
  const encoding = [...fetched];
  const ownThread = encoding.filter((path) => !path.startsWith('_astro/worker-'));
  await page.getByRole('radio', { name: 'Auto' }).check();
  await whenReady(page);
  context.off('request', note);
  await page.evaluate(() => localStorage.clear());
  await page.close();
  return [
    { what: "Gzipped script on the page's own thread", value: kilobytes(ownThread), unit: 'kB', budget: 60 },
    {
      what: 'Gzipped script until the first result, in Encode',
      value: kilobytes(encoding),
      unit: 'kB',
      budget: 60,
    },
    {
      what: 'Gzipped script until the first result, in Auto',
      value: kilobytes(fetched),
      unit: 'kB',
      budget: 60,
    },
  ];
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
