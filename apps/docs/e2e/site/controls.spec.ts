import { expect, type Page, test } from '@playwright/test';
import { holdBack, reach } from './reader.ts';

const region = (page: Page, name: string) => page.getByRole('region', { name, exact: true });

/** Opens a page whose scripts arrive only when the function that it gives is called. */
async function openWithoutScripts(page: Page, path: string) {
  const release = await holdBack(page, '**/_astro/*.js');
  await page.goto(path, { waitUntil: 'commit' });
  return release;
}

test.describe('what is entered before the scripts load counts', () => {
  test('in the fields and lists of the calculator', async ({ page }) => {
    const load = await openWithoutScripts(page, 'size-calculator/');
    await page.getByRole('textbox', { name: 'Size' }).fill('1 KiB');
    await page.getByLabel('Going into').selectOption('mail');
    await page.getByLabel('Lines').selectOption('pem');
    await page.getByLabel('Padding').selectOption('off');
    load();
    // 1,024 bytes are 1,366 characters without padding, on 22 lines of up to 64.
    await expect(region(page, 'Calculator').getByRole('status')).toContainText('1,387 characters');
    await expect(page.getByLabel('Lines')).toHaveValue('pem');
  });

  test('in its radio buttons', async ({ page }) => {
    const load = await openWithoutScripts(page, 'size-calculator/');
    await page.getByRole('radio', { name: 'Text' }).check();
    load();
    await page.getByRole('textbox', { name: 'Text' }).fill('foobar');
    await expect(region(page, 'Calculator').getByRole('status')).toContainText(': 8 characters');
  });

  test('in a slider', async ({ page }) => {
    const load = await openWithoutScripts(page, 'guides/large-files/');
    const figure = region(page, 'Encoding in chunks');
    await figure.getByRole('slider').fill('6');
    load();
    await reach(figure);
    await expect(figure).toContainText('6 bytes');
    await expect(figure.locator('.verdict')).toHaveText(['Correct', 'Correct']);
  });

  test('in both fields of one figure', async ({ page }) => {
    const load = await openWithoutScripts(page, 'guides/boms/');
    const figure = region(page, 'Texts that look the same');
    for (const name of ['First text', 'Second text'])
      await figure.getByRole('textbox', { name }).fill('pear');
    load();
    await expect(figure.locator('.figure-caption')).toContainText('The texts are equal');
    await expect(figure.getByRole('textbox').first()).toHaveValue('pear');
  });

  test('in the look-up', async ({ page }) => {
    const load = await openWithoutScripts(page, 'guides/troubleshooting/');
    const lookUp = region(page, 'Look up an error message');
    await lookUp.getByRole('textbox').fill(`${'at main (app.js) '.repeat(400)}Buffer is not defined`);
    load();
    await expect(lookUp.getByRole('link')).toHaveText('Browsers have no Buffer');
  });
});

for (const isCached of [true, false]) {
  test(`after Back ${isCached ? 'with' : 'without'} the back/forward cache, the result is for what the controls show`, async ({
    playwright,
    launchOptions,
    baseURL,
  }) => {
    const ignoreDefaultArgs = isCached ? ['--disable-back-forward-cache'] : [];
    const browser = await playwright.chromium.launch({ ...launchOptions, ignoreDefaultArgs });
    try {
      const page = await browser.newPage({ baseURL, serviceWorkers: 'block' });
      await page.goto('size-calculator/');
      const calculator = await reach(region(page, 'Calculator'));
      await calculator.getByRole('textbox', { name: 'Size' }).fill('5 MB');
      await calculator.getByRole('radio', { name: 'Text' }).check();
      await calculator.getByRole('textbox', { name: 'Text' }).fill('f');
      await calculator.getByLabel('Padding').selectOption('off');
      // Playwright cannot look into a page that comes out of that cache, so the page reports on itself.
      const report = () =>
        addEventListener('pageshow', () =>
          setInterval(() => {
            if (document.querySelector('astro-island[ssr]')) return;
            const controls = document.querySelectorAll<HTMLInputElement>(
              '.size-calculator :is(.live-field, select[aria-label=Padding])',
            );
            const texts = document.querySelectorAll('.kinds label:has(:checked), .recommendation strong');
            const shown = [
              ...Array.from(controls, ({ value }) => value),
              ...Array.from(texts, (text) => text.textContent),
            ];
            console.info(shown.join(' | '));
          }, 100),
        );
      await page.evaluate(report);
      await page.addInitScript(report);
      await page.goto('guides/');
      const reports: string[] = [];
      page.on('console', (message) => reports.push(message.text()));
      await page.evaluate(() => history.back());
      await expect.poll(() => reports.filter(Boolean).length).toBeGreaterThan(3);
      expect(reports.at(-1)).toBe(
        isCached
          ? 'f | off | Text | Use Base64: 2 characters'
          : '100 kB | usual | Size | Use Base64: 133,336 characters',
      );
    } finally {
      await browser.close();
    }
  });
}

test('a control that the browser resets on Back takes the result with it', async ({ page }) => {
  await page.goto('size-calculator/');
  const calculator = await reach(region(page, 'Calculator'));
  await calculator.getByRole('textbox', { name: 'Size' }).evaluate((field: HTMLInputElement) => {
    dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true }));
    field.value = '3';
  });
  await expect(calculator.getByRole('status')).toContainText(': 4 characters');
});
