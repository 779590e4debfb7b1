import { expect, test } from '@playwright/test';
import { reach } from './reader.ts';

test.use({ serviceWorkers: 'block' });

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test('a guide shows its results', async ({ page }) => {
    await page.goto('guides/padding/');
    await expect(page.getByRole('button', { name: '4 bytes TWFuZw==' })).toBeVisible();
    await expect(page.locator('.playground .output-text').first()).toHaveText('TQ==');
    await expect(page.getByRole('table', { name: 'The three endings' })).toContainText('TWE=');
    await expect(page.getByRole('link', { name: 'bGVmdA==' })).toBeVisible();
  });
});

test('a table row follows its input, and an inline value opens in the workbench', async ({ page }) => {
  await page.goto('guides/unicode/');
  const row = (await reach(page.getByRole('table', { name: 'Invalid UTF-8' }))).getByRole('row').nth(3);
  await row.getByRole('textbox').fill('61 E2 82 AC');
  await expect(row).toContainText('a€');
  await row.getByRole('button', { name: 'Reset' }).click();
  await expect(row).toContainText('truncated-sequence');

  await page.getByRole('link', { name: 'Y2Fmw6k=' }).click();
  await expect(page.getByRole('region', { name: 'Output', exact: true })).toContainText('Y2Fmw6k=');
});

test('the chunk bug goes away at a multiple of three', async ({ page }) => {
  await page.goto('guides/large-files/');
  const experiment = await reach(page.getByRole('region', { name: 'Encoding in chunks' }));
  await expect(experiment.locator('.verdict')).toHaveText(['Wrong', 'Correct']);
  await experiment.getByRole('slider').fill('6');
  await expect(experiment.locator('.verdict')).toHaveText(['Correct', 'Correct']);
});

test('Monaco is fetched once for all the playgrounds of a page', async ({ page }) => {
  const fetched: string[] = [];
  page.on(
    'request',
    (request) => /monaco.*\/editor(-\w+)?\.js/.test(request.url()) && fetched.push(request.url()),
  );
  await page.goto('guides/url-safe/');
  for (const playground of await page.locator('.playground').all()) {
    await expect(await reach(playground)).toHaveAttribute('data-editor', 'monaco');
  }
  expect(fetched).toHaveLength(1);
});

test('a pasted stack trace leads to its entry', async ({ page }) => {
  await page.goto('guides/troubleshooting/');
  const lookUp = await reach(page.getByRole('region', { name: 'Look up an error message' }));
  await lookUp
    .getByRole('textbox')
    .fill('java.lang.IllegalArgumentException: Illegal base64 character 3a at Upload.java:12');
  await lookUp.getByRole('link').first().click();
  await expect(page.getByRole('heading', { name: 'A data URL prefix' })).toBeInViewport();
});

test('a Try button keeps the mode that the reader chose', async ({ page }) => {
  await page.goto('guides/strictness/');
  const playground = await reach(
    page.locator('.playground').filter({ has: page.getByRole('region', { name: 'Modes input' }) }),
  );
  await playground.getByRole('combobox', { name: 'Rules' }).selectOption('forgiving');
  await playground.getByRole('button', { name: 'No padding' }).click();
  await expect(playground.getByRole('combobox', { name: 'Rules' })).toHaveValue('forgiving');
});

test('a digest that is encoded as text has the 88 characters that the guide promises', async ({ page }) => {
  await page.goto('guides/choosing-an-encoding/');
  const playground = await reach(
    page.locator('.playground').filter({ has: page.getByRole('region', { name: 'A digest input' }) }),
  );
  await playground.getByRole('combobox').first().selectOption('text');
  await expect(playground.locator('.output-text')).toHaveText(/^\S{88}$/);
});
