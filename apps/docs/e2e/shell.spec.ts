import { expect, test } from '@playwright/test';

test('the chosen theme outlasts the page', async ({ page }) => {
  await page.goto('./');
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'light');
  await page.getByRole('combobox', { name: 'Theme' }).selectOption('Dark');
  await page.goto('guides/');
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
});

test('search finds a page', async ({ page }) => {
  await page.goto('./');
  await page.getByRole('button', { name: 'Search' }).click();
  await page.getByRole('searchbox').fill('short guides');
  await page
    .getByRole('dialog')
    .getByRole('link', { name: /^Guides/ })
    .first()
    .click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Guides');
});

test('an unknown address gets the 404 page', async ({ page }) => {
  const response = await page.goto('no/such/page/');
  expect(response?.status()).toBe(404);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Page not found');
});
