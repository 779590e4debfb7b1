import { expect, test } from '@playwright/test';
import { recipes } from '@sextet/examples';

test('each recipe has a tab with its source, which says whether it was run', async ({ page }) => {
  await page.goto('recipes/');
  for (const { label, tested } of recipes) {
    await page.getByRole('tab', { name: label, exact: true }).click();
    const panel = page.getByRole('tabpanel');
    await expect(panel).toContainText(tested ? `Run on ${tested.on}` : 'Not run');
    await expect(panel.locator('pre')).toContainText(/decode_?file|ConvertFrom-Base64File/i);
  }
});
