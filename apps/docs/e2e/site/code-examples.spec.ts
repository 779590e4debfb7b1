import { AxeBuilder } from '@axe-core/playwright';
import { expect, type Locator, type Page, test } from '@playwright/test';
import { DIST, pagesIn } from './built-site.ts';
import { reach, retype, watchErrors } from './reader.ts';

const button = (within: Page | Locator, name: string) => within.getByRole('button', { name, exact: true });

/** The block that holds this code, and the live part that follows it once a button was pressed. */
function example(page: Page, code: string) {
  const block = page.locator('.expressive-code', { hasText: code }).first();
  return { block, live: block.locator('+ .code-example') };
}

/** With the page's clock held, a busy machine cannot push a run past the time limit. */
async function visit(page: Page, path: string) {
  await page.goto(path);
  await page.clock.setFixedTime(0);
  await page.clock.pauseAt(0);
}

test('Run puts each result beside its line, and nothing is loaded before', async ({ page }) => {
  const requests: string[] = [];
  page.on('request', (request) => requests.push(request.url()));
  const errors = watchErrors(page);
  await page.goto('library/getting-started/', { waitUntil: 'networkidle' });
  expect(requests.filter((url) => /typescript|monaco|example/i.test(url))).toEqual([]);

  const { block, live } = example(page, 'hex.decode');
  await button(block, 'Run').press('Enter');
  const line = (code: string) => block.locator('.ec-line', { hasText: code }).locator('.code-result');
  await expect(line("encode('café 🦊')")).toHaveText(`'${Buffer.from('café 🦊').toString('base64')}'`);
  await expect(line('hex.decode')).toHaveText('Uint8Array [251, 255]');
  await expect(button(live, 'Run')).toBeFocused();
  await button(live, 'Run').click();
  await expect(live.getByRole('status')).toContainText('Finished');
  await expect(block.locator('.code-result')).toHaveCount(4);
  expect(requests.filter((url) => /monaco/.test(url))).toEqual([]);
  expect((await new AxeBuilder({ page }).setLegacyMode().include('main').analyze()).violations).toEqual([]);
  expect(errors).toEqual([]);
});

test('an example that needs Node says so, and has no button', async ({ page }) => {
  await page.goto('library/getting-started/');
  const { block } = example(page, 'createReadStream');
  await expect(block).toContainText('needs Node');
  await expect(block.locator('.example-bar button')).toHaveCount(0);
});

test('Edit code opens Monaco in place, with types, and Reset brings the original back', async ({ page }) => {
  await page.goto('library/getting-started/');
  const { block, live } = example(page, "from 'sextet/base64'");
  await button(block, 'Edit code').click();
  await expect(live.locator('.monaco-editor').first()).toContainText("encode('hi')");
  await expect(block).toBeHidden();

  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.insertText("\nencode('a', { wrap: 'wide' }); // =>\nencode('ho'); // => 'stale'\n");
  await expect(live.locator('.squiggly-error')).toHaveCount(1);
  await page.keyboard.type("decode('').subar");
  await expect(page.locator('.suggest-widget')).toContainText('subarray');
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(live.locator('.view-line', { hasText: 'stale' }).locator('.code-result')).toContainText(
    "'aG8='",
  );
  await expect(live.locator('.code-result.error').first()).toContainText('throws');

  await page.keyboard.type(' ');
  await expect(live.locator('.code-result')).toHaveCount(0);
  await expect(live.getByRole('status').last()).toHaveText('Edited since this run');

  await button(live, 'Reset').click();
  await expect(block).toBeVisible();
  await button(live, 'Run').click();
  await expect(block.locator('.code-result')).toHaveText(["'aGk='", 'Uint8Array [104, 105]']);
});

test("completion works after a figure's editor, and a later figure still takes text as typed", async ({
  page,
}) => {
  const errors = watchErrors(page);
  await page.goto('guides/url-safe/');
  await retype(page, page.locator('.playground').first(), 'a');
  const { block, live } = example(page, 'base64url.encode');
  await button(block, 'Edit code').click();
  await expect(live.locator('.monaco-editor').first()).toContainText('base64url');
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.type('\nbase64.tryD');
  await expect(page.locator('.suggest-widget')).toContainText('tryDecode');
  await expect(page.locator('.suggest-widget')).not.toHaveCSS('background-color', 'rgba(0, 0, 0, 0)');
  await page.keyboard.press('Enter');
  await expect(live.locator('.view-lines')).toContainText('base64.tryDecode');

  const figure = await reach(page.locator('.playground').last());
  await retype(page, figure, 'Zm9vYmFy ');
  await page.keyboard.type('Zm9v\n', { delay: 100 });
  await expect(figure.getByRole('region', { name: / output$/ })).toContainText(/foobar\s*foo(?!bar)/);
  expect(errors).toEqual([]);
});

test.describe('on a touch screen', () => {
  test.use({ hasTouch: true, isMobile: true });

  test('results are listed under the text area, as text', async ({ page }) => {
    await visit(page, 'library/limits/');
    const { block, live } = example(page, 'base58');
    await button(block, 'Edit code').click();
    await live.getByRole('textbox').fill("console.log('first');\n'<b>' + 'x</b>'; // =>");
    await button(live, 'Run').click();
    await expect(live.getByRole('log').locator('samp')).toHaveText(['first', "Line 2: '<b>x</b>'"]);
    await expect(live.getByText("'<b>x</b>'")).toBeInViewport({ ratio: 1 });
  });

  test('an edit outlasts a reload, until Reset', async ({ page }) => {
    await page.goto('guides/padding/');
    await button(page.locator('[data-exercise]').first(), 'Edit code').click();
    const code = page.getByRole('textbox', { name: 'JavaScript code' });
    await code.fill('// my answer');
    await page.reload();
    await expect(code).toHaveValue('// my answer');
    await expect(code).not.toBeFocused();
    await button(page.locator('.code-example'), 'Reset').click();
    await page.reload({ waitUntil: 'networkidle' });
    await expect(page.locator('.code-example')).toHaveCount(0);
  });

  for (const guide of ['padding', 'url-safe', 'boms', 'strictness']) {
    test(`the exercise on ${guide} starts unsolved, and its solution solves it`, async ({ page }) => {
      await visit(page, `guides/${guide}/`);
      await page.getByText('Show a solution').click();
      for (const verdict of ['Not solved yet.', 'Solved.']) {
        await button(page.locator('[data-exercise]').first(), 'Run').click();
        await expect(page.locator('.verdicts p').last()).toContainText(` right. ${verdict}`);
      }
    });
  }
});

// The unit tests check what the comments promise. This checks that the sandbox can run it all.
for (const [path, html] of pagesIn(DIST)) {
  if (!/example-bar"[^>]* data-language/.test(html)) continue;
  test(`@release every example on /${path} runs, with a result for each comment`, async ({ page }) => {
    await visit(page, `./${path}`);
    const blocks = page.locator(
      '.expressive-code:has(.example-bar[data-language]:not([data-exercise])), [data-example]',
    );
    for (const block of await blocks.all()) {
      const code = await block.locator('pre').innerText();
      await button(block, 'Run').click();
      await expect(block.locator('+ .code-example').getByRole('status'), code).toContainText('Finished');
      await expect(block.locator('.code-result'), code).toHaveCount(code.split('// =>').length - 1);
      await expect(block.locator('.code-result.error'), code).toHaveCount(
        code.split('// => throws').length - 1,
      );
      // Each run's frame would otherwise stay until its time limit.
      await page.clock.runFor(5000);
    }
  });
}
