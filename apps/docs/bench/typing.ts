import { createHash } from 'node:crypto';
import type { Page } from '@playwright/test';
import { type Figure, longestStall, type Measure, openWorkbench, whenReady } from './figure.ts';

const SENTENCE = 'The quick brown fox jumps over the lazy dog, and then it rests.\n';
const prose = (length: number) => SENTENCE.repeat(Math.ceil(length / SENTENCE.length)).slice(0, length);
const noise = (length: number) => createHash('shake256', { outputLength: length }).update('sextet').digest();

const WARM_UP = 8;
const KEYSTROKES = 40;

async function paste(page: Page, text: string): Promise<() => Promise<unknown>> {
  await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  return async () => {
    await page.keyboard.press('ControlOrMeta+V');
    await whenReady(page);
  };
}

/** From the key going down to the start of the frame that draws its result. */
async function timeKeystroke(page: Page): Promise<number> {
  const timing = await page.evaluateHandle(() => ({
    done: new Promise<number>((resolve) => {
      const root = document.querySelector('.playground') as HTMLElement;
      const watch = ({ timeStamp }: Event) => {
        const observer = new MutationObserver(() => {
          if (root.dataset.state === 'working') return;
          observer.disconnect();
          requestAnimationFrame(() => resolve(performance.now() - timeStamp));
        });
        observer.observe(root, { attributeFilter: ['data-state'] });
      };
      addEventListener('keydown', watch, { once: true, capture: true });
    }),
  }));
  await page.keyboard.press('Q');
  const milliseconds = await timing.evaluate(({ done }) => done);
  await page.waitForTimeout(60);
  return milliseconds;
}

export const keystrokes: Measure = async (context, address) => {
  const inputs = {
    text: prose(100_000),
    'Base64 of text': Buffer.from(prose(75_000)).toString('base64'),
    'Base64 of binary': noise(75_000).toString('base64'),
  };
  const figures: Figure[] = [];
  for (const [name, text] of Object.entries(inputs)) {
    const page = await openWorkbench(context, address);
    await (await paste(page, text))();
    const times: number[] = [];
    while (times.length < WARM_UP + KEYSTROKES) times.push(await timeKeystroke(page));
    const value = times.slice(WARM_UP).sort((a, b) => a - b)[KEYSTROKES / 2] ?? Number.NaN;
    figures.push({
      what: `Keystroke to result in Auto, 100 kB of ${name}, median`,
      value,
      unit: 'ms',
      budget: 50,
    });
    await page.close();
  }
  return figures;
};

export const largePaste: Measure = async (context, address) => {
  const page = await openWorkbench(context, address);
  const value = await longestStall(page, await paste(page, noise(7_500_000).toString('base64')));
  await page.close();
  return [{ what: 'Longest stall of the page while 10 MB is pasted and decoded', value, unit: 'ms' }];
};
