import { expect, test } from '@playwright/test';
import { search, watchErrors } from './reader.ts';

test.use({ serviceWorkers: 'block' });

test('the chosen theme outlasts the page', async ({ page }) => {
  await page.goto('guides/');
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'light');
  await page.getByRole('combobox', { name: 'Theme' }).selectOption('Dark');
  await page.reload();
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await page.goto('guides/padding/');
  await page.getByRole('combobox', { name: 'Theme' }).selectOption('Light');
  await page.goBack();
  await expect(page.getByRole('combobox', { name: 'Theme' })).toHaveValue('light');
});

test('the theme can be changed where storage is blocked', async ({ page }) => {
  await page.addInitScript(() => {
    for (const storage of ['localStorage', 'sessionStorage']) {
      Object.defineProperty(window, storage, {
        get() {
          throw new DOMException('Blocked', 'SecurityError');
        },
      });
    }
  });
  const errors = watchErrors(page);
  await page.goto('guides/');
  await page.getByRole('combobox', { name: 'Theme' }).selectOption('Dark');
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  expect(errors).toEqual([]);
});

test("search finds the entry for another language's message, whatever its numbers", async ({ page }) => {
  const errors = watchErrors(page);
  await page.goto('guides/');
  const results = await search(page, 'illegal base64 data at input byte 7351');
  await expect(results.first()).toContainText('A character outside the alphabet');
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(/troubleshooting\/#invalid-character$/);
  expect(errors).toEqual([]);
});

test('an unknown address gets the 404 page, whose menu works on a phone', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  const response = await page.goto('no/such/page/');
  expect(response?.status()).toBe(404);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Page not found');
  await page.getByRole('button', { name: 'Menu' }).click();
  await page.getByRole('link', { name: 'Guides', exact: true }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Guides');
});
