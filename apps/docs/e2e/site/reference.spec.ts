import { expect, test } from '@playwright/test';

test("a released link leads to the function's page, whose example runs in the playground", async ({
  page,
}) => {
  await page.goto('library/api/sextet/#base64.encode');
  await expect(page).toHaveURL(/library\/api\/sextet\/base64\/#base64\.encode$/);
  await expect(page.getByRole('heading', { name: 'base64.encode', exact: true })).toBeInViewport();
  await expect(
    page
      .locator('.api-options')
      .first()
      .getByText(/^wrap\?/),
  ).toBeVisible();

  await page.getByRole('link', { name: /^Open in the playground ?: encode$/ }).click();
  await expect(page.getByRole('alert').first()).toContainText('came from the link');
  await page.getByRole('button', { name: 'Run' }).click();
  await expect(page.getByRole('log', { name: 'Console' })).toContainText('aGk=');
});
