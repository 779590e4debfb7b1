import { expect, test } from '@playwright/test';

test("a released link leads to the function's page, whose example runs", async ({ page }) => {
  await page.goto('library/api/sextet/#base64.encode');
  await expect(page).toHaveURL(/library\/api\/sextet\/base64\/#base64\.encode$/);
  await expect(page.getByRole('heading', { name: 'base64.encode', exact: true })).toBeInViewport();
  await expect(
    page
      .locator('.api-options')
      .first()
      .getByText(/^wrap\?/),
  ).toBeVisible();

  await page.getByRole('button', { name: 'Run' }).first().click();
  await expect(page.locator('.code-result').first()).toHaveText("'aGk='");
});
