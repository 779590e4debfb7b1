import type { BrowserContext, Page } from '@playwright/test';

export interface Figure {
  what: string;
  value: number;
  unit: string;
  /** The most it should be. */
  budget?: number;
}

export type Measure = (context: BrowserContext, address: string) => Promise<Figure[]>;

export async function openWorkbench(context: BrowserContext, address: string): Promise<Page> {
  const page = await context.newPage();
  await page.goto(address);
  await page.waitForSelector('[data-editor=monaco]');
  return page;
}

export const whenReady = (page: Page) =>
  page.waitForSelector('[data-state=ready] .output-text', { timeout: 600_000 });

/** Runs `work`, and gives the longest time for which the page's own thread did not get to a timer. */
export async function longestStall(page: Page, work: () => Promise<unknown>): Promise<number> {
  const watch = await page.evaluateHandle(() => {
    const seen = { last: performance.now(), longest: 0 };
    setInterval(() => {
      seen.longest = Math.max(seen.longest, performance.now() - seen.last);
      seen.last = performance.now();
    }, 4);
    return seen;
  });
  await work();
  return watch.evaluate(async (seen) => {
    await new Promise((resolve) => setTimeout(resolve, 100));
    return seen.longest;
  });
}
