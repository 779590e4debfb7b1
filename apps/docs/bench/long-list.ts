import { type Measure, openWorkbench } from './figure.ts';

const VALUES = 10_000;
const FRAMES = 200;

/** Pastes a Secret with ten thousand values, then scrolls its list by a few rows in each frame. */
export const longList: Measure = async (context, address) => {
  const lines = Array.from({ length: VALUES }, (_, index) => `  key${index}: ${btoa(`value ${index}`)}\n`);
  const page = await openWorkbench(context, address);
  await page.evaluate(
    (text) => navigator.clipboard.writeText(text),
    `kind: Secret\ndata:\n${lines.join('')}`,
  );
  const started = performance.now();
  await page.keyboard.press('ControlOrMeta+V');
  await page.waitForSelector('.value');
  const listed = performance.now() - started;

  const frames = await page.evaluate(async (count) => {
    const view = document.querySelector('.view') as HTMLElement;
    const times: number[] = [];
    while (times.length <= count) {
      view.scrollTop += 150;
      times.push(await new Promise<number>(requestAnimationFrame));
    }
    return times.slice(1).map((time, index) => time - (times[index] ?? 0));
  }, FRAMES);
  await page.close();
  const slow = frames.sort((a, b) => a - b)[FRAMES * 0.95] ?? Number.NaN;
  return [
    { what: 'From pasting 10,000 values to their list', value: listed, unit: 'ms' },
    { what: 'Frame time while scrolling them, 95th percentile', value: slow, unit: 'ms', budget: 34 },
  ];
};
