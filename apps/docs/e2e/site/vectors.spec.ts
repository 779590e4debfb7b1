import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, type Page, test } from '@playwright/test';
import { vectors } from '@sextet/examples';
import { reach } from './reader.ts';

const rows = (page: Page) => page.getByRole('list', { name: 'Vectors' }).getByRole('listitem');
const tester = (page: Page) => page.getByRole('region', { name: 'Your decoder' });
const summary = (page: Page) => tester(page).locator('.verdicts p');
const group = (page: Page, verdict: string) => tester(page).locator(`[data-verdict="${verdict}"]`);

test('vectors are filtered, opened in the workbench and downloaded', async ({ page }) => {
  await page.goto('vectors/?topic=bom');
  const onBoms = vectors.filter(({ name }) => name.startsWith('bom/'));
  await expect(rows(page)).toHaveCount(onBoms.length);
  await page.getByRole('combobox', { name: 'Codec', exact: true }).selectOption('utf16le');
  await expect(rows(page)).toHaveText([/FF FE 68 00 69 00/]);

  await page.getByRole('link', { name: 'Open bom/utf16le in the workbench' }).click();
  await expect(page.getByRole('region', { name: 'Output' })).toContainText('fffe68006900');
  await page.goBack();
  await expect(rows(page)).toHaveCount(1);
  await page.getByRole('searchbox', { name: 'Find a vector' }).fill('nothing like it');
  await expect(page.getByRole('region', { name: 'Vectors' }).getByRole('status')).toHaveText(
    `0 of ${vectors.length} vectors`,
  );

  const download = page.waitForEvent('download');
  await page.getByRole('link', { name: 'Download all as JSON' }).click();
  expect(JSON.parse(readFileSync(await (await download).path(), 'utf8')).vectors).toEqual(vectors);
});

test.describe('testing a decoder', () => {
  test.use({ hasTouch: true, isMobile: true });

  async function run(page: Page, code?: string) {
    if (code !== undefined) await tester(page).getByRole('textbox').fill(code);
    await tester(page).getByRole('button', { name: 'Run' }).click();
  }

  test.beforeEach(async ({ page }) => {
    await page.goto('vectors/');
    await reach(tester(page));
  });

  test('the hand-written one is wrong, and atob gets the verdict that the command gives it', async ({
    page,
  }) => {
    await run(page);
    await expect(summary(page)).toContainText('The decoder is wrong.');
    await expect(group(page, 'wrong').getByRole('listitem')).toHaveText([
      /gave "a", not the bytes 61 00 00 00.*Zero bytes/,
    ]);
    await expect(group(page, 'wrong').getByRole('link')).toHaveAttribute('href', /\/guides\/padding\/$/);

    await tester(page).getByRole('combobox', { name: 'Start from' }).selectOption('atob');
    await run(page);
    const bin = fileURLToPath(
      new URL('../../../../packages/examples/bin/sextet-vectors.js', import.meta.url),
    );
    const program = "process.stdout.write(atob(fs.readFileSync(0, 'utf8')), 'latin1')";
    const { stdout } = spawnSync(process.execPath, [bin, 'check', '--', process.execPath, '-e', program], {
      encoding: 'utf8',
    });
    expect(stdout).toContain('The decoder is lenient.');
    await expect(summary(page)).toHaveText(stdout.trim().split('\n').at(-1) ?? '');
  });

  test('an imported decoder works, for another codec too, and both are kept', async ({ page }) => {
    await tester(page).getByRole('combobox', { name: 'Codec to test' }).selectOption('hex');
    await run(page, "import { decode } from 'sextet/hex';");
    await expect(summary(page)).toContainText('The decoder is strict.');
    await page.reload();
    await reach(tester(page));
    await expect(tester(page).getByRole('textbox')).toHaveValue("import { decode } from 'sextet/hex';");
    await expect(tester(page).getByRole('combobox', { name: 'Codec to test' })).toHaveValue('hex');
  });

  test('code with no decoder gets an error and no verdict', async ({ page }) => {
    await run(page, 'function decoder() {}');
    await expect(tester(page).getByRole('log')).toContainText('no function named decode');
    await expect(summary(page)).toHaveCount(0);
  });

  test('code for Node is told so, and code for a window runs', async ({ page }) => {
    await run(page, "const decode = (text) => Buffer.from(text, 'base64');");
    await expect(tester(page).getByRole('log')).toContainText('exists only in Node');
    await expect(summary(page)).toHaveCount(0);
    await run(page, 'function decode(text) { return window.atob(text); }');
    await expect(summary(page)).toContainText('The decoder is lenient.');
  });

  test('a hang is put down to its input', async ({ page }) => {
    await page.clock.setFixedTime(0);
    await page.clock.pauseAt(0);
    await run(
      page,
      "const decode = (text) => { if (text !== 'Zm8=') return atob(text); console.log('stuck'); for (;;); }",
    );
    await expect(tester(page).getByRole('log')).toHaveText('stuck');
    await page.clock.runFor(5000);
    await expect(group(page, 'failed')).toContainText('"Zm8=" got no answer');
  });
});

test('a starter that is chosen before the scripts load is the one that runs', async ({ page }) => {
  let allow = () => {};
  const allowed = new Promise<void>((resolve) => {
    allow = resolve;
  });
  await page.route('**/DecoderTest*.js', (route) => allowed.then(() => route.continue()));
  await page.goto('vectors/');
  await tester(page).getByRole('combobox', { name: 'Start from' }).selectOption('Sextet');
  allow();
  await reach(tester(page));
  await tester(page).getByRole('button', { name: 'Run' }).click();
  await expect(summary(page)).toContainText('The decoder is strict.');
});
