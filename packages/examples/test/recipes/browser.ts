import { readFileSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { findChrome } from '../../../../scripts/browser.ts';
import type { Answers, Case } from './cases.ts';

/** Loads a recipe as a module in Chromium and puts every case to it. */
export async function askBrowser(recipe: string, cases: Case[]): Promise<Answers> {
  const browser = await chromium.launch({ executablePath: findChrome() });
  try {
    const page = await browser.newPage();
    const answers = await page.evaluate(callInPage, {
      source: readFileSync(recipe, 'utf8'),
      calls: cases.map(({ operation, input }) => ({ operation, input: new Uint8Array(input) })),
    });
    return answers.map((answer) => answer && Buffer.from(answer));
  } finally {
    await browser.close();
  }
}

interface Job {
  source: string;
  calls: { operation: string; input: Uint8Array<ArrayBuffer> }[];
}

function callInPage({ source, calls }: Job) {
  const loading = import(`data:text/javascript,${encodeURIComponent(source)}`);
  const utf8 = new TextDecoder('utf-8', { ignoreBOM: true });
  return Promise.all(
    calls.map(async ({ operation, input }) => {
      const call = (await loading)[operation.replace(/_(.)/g, (_, letter) => letter.toUpperCase())];
      try {
        const result = await call(operation.endsWith('_file') ? new Blob([input]) : utf8.decode(input));
        return new Uint8Array(await new Blob([result]).arrayBuffer());
      } catch {
        return undefined;
      }
    }),
  );
}
