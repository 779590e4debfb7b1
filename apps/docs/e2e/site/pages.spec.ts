import { AxeBuilder } from '@axe-core/playwright';
import { type BrowserContext, test as base, expect, type Page } from '@playwright/test';
import { DIST, pagesIn } from './built-site.ts';
import { reach, retype, watchErrors } from './reader.ts';

// What to type into each guide's first playground, and what must come out. The values are Python's.
const EDITS: Record<string, [input: string, output: string]> = {
  'how-base64-works': ['Hello', 'SGVsbG8='],
  padding: ['Mango', 'TWFuZ28='],
  'url-safe': ['~~~?', 'fn5-Pw'],
  strictness: ['c3RyaWN0', 'strict'],
  unicode: ['e2 82 ac 35', '€5'],
  boms: ['cGxhaW4=', 'plain'],
  charsets: ['gDU=', '€5'],
  'line-wrapping': ['short', 'c2hvcnQ='],
  'data-urls': ['data:,inline%20text', '11 bytes'],
  'tokens-and-secrets': ['eyJhbGciOiJub25lIn0.eyJzdWIiOiJyZWFkZXIifQ.', 'reader'],
  'large-files': ['Ymln', 'big'],
  'choosing-an-encoding': ['de ad be ef', '3q2+7w=='],
  troubleshooting: ['"VGhlIHF1b3RlcyBhcmUgbm90IGRhdGEu"', 'The quotes are not data.'],
};

// Also checked in the dark theme. Between them they use every colour.
const DARK_TOO = ['guides/padding/', 'guides/url-safe/', 'guides/boms/', 'size-calculator/'];

async function violations(page: Page, rule?: string) {
  // Legacy mode saves opening a second page for each check.
  const axe = new AxeBuilder({ page })
    .setLegacyMode()
    .exclude('.monaco-editor')
    .exclude('.monaco-aria-container');
  const results = await axe
    .options({ resultTypes: ['violations'], runOnly: rule ? [rule] : undefined })
    .analyze();
  return results.violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html }) => `${id}: ${html.slice(0, 160)}`),
  );
}

// These tests leave no state behind, so they share a window and with it the compiled Monaco.
const test = base.extend<object, { window: BrowserContext }>({
  window: [
    async ({ browser }, use, { project }) => use(await browser.newContext(project.use)),
    { scope: 'worker' },
  ],
  page: async ({ window }, use) => {
    const page = await window.newPage();
    await use(page);
    await page.close();
  },
});

// One template draws all the pages inside the API reference, so a module and a page of types stand for the rest.
const isLikeAnother = (path: string) =>
  /^library\/api\/\w+\/./.test(path) && !/sextet\/(base64|types)\//.test(path);

for (const path of [...pagesIn(DIST).keys()].filter((path) => !isLikeAnother(path))) {
  const guide = /^guides\/(.+)\/$/.exec(path)?.[1];

  test(`/${path} ${guide ? 'can be edited, ' : ''}logs no error, passes axe and fits a phone`, async ({
    page,
  }) => {
    const errors = watchErrors(page);
    await page.goto(`./${path}`);

    if (guide) {
      const edit = EDITS[guide];
      if (!edit) throw new Error(`Add an edit for the guide "${guide}".`);
      const playground = page.locator('.playground').first();
      await retype(page, playground, edit[0]);
      await expect(playground.getByRole('region', { name: / output$/ })).toContainText(edit[1]);
      for (const example of await page.locator('astro-island :is(.live, .playground)').all())
        await reach(example);
    }

    await page.evaluate(() => scrollTo(0, 0));
    expect(await violations(page)).toEqual([]);
    if (DARK_TOO.includes(path)) {
      await page.emulateMedia({ colorScheme: 'dark' });
      await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
      expect(await violations(page, 'color-contrast')).toEqual([]);
    }

    await page.setViewportSize({ width: 360, height: 800 });
    await expect
      .poll(() => page.evaluate(() => document.documentElement.scrollWidth))
      .toBeLessThanOrEqual(360);
    expect(errors).toEqual([]);
  });
}
