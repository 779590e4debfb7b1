import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { example, expect, test } from './workbench.ts';

async function expectNoViolations(page: Page): Promise<void> {
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .options({ resultTypes: ['violations'] })
    .include('.playground')
    .exclude('.monaco-editor')
    .analyze();
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html)}`)).toEqual([]);
}

for (const colorScheme of ['light', 'dark'] as const) {
  test(`no axe violations in ${colorScheme}`, async ({ workbench, page }) => {
    await page.emulateMedia({ colorScheme });
    await workbench.open();
    await workbench.paste(example('damaged'));
    await workbench.button('More options').click();
    await workbench.button('Share').click();
    await page.getByText('Build a data URL').click();
    await page.getByRole('tab', { name: 'All formats' }).click();
    await expect(workbench.button('Copy Hex')).toBeEnabled();
    await expectNoViolations(page);

    await workbench.enter(example('token'));
    await page.getByRole('tab', { name: 'Token' }).click();
    await workbench.button('Examples').click();
    await expect(workbench.button(/^Certificate/)).toBeVisible();
    await expectNoViolations(page);

    await workbench.enter(example('cut-off'));
    await page.getByRole('tab', { name: 'Text' }).click();
    await workbench.hasState('blocked');
    await workbench.button('Other decoders').click();
    await expect(workbench.findings).toContainText('Refuses it');
    await expectNoViolations(page);

    await workbench.enter(example('secret'));
    await workbench.button('Edit data.username').click();
    await expectNoViolations(page);
  });
}

test('the keyboard alone reaches everything, and the editor is no trap', async ({ workbench, page }) => {
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await workbench.open('monaco');
  await expect(workbench.input.getByRole('textbox')).toBeFocused();
  await page.keyboard.type('hi');
  await workbench.copies('aGk=');
  await press('Shift+Tab');
  await expect(workbench.button('Clear')).toBeFocused();
  await press('Tab', 'Tab', 'ArrowRight');
  await expect(page.getByRole('tab', { name: 'Hex', selected: true })).toBeFocused();
  await expect(workbench.output).toContainText('68 69');
  await press('Home');

  await workbench.button('Examples').focus();
  await press('Enter');
  await expect(workbench.button(/^Text with emoji/)).toBeVisible();
  await press('ArrowDown', 'Escape');
  await expect(workbench.button('Examples')).toBeFocused();
  await press('Enter', 'ArrowDown', 'Enter');
  await workbench.copies('Y2Fmw6kg8J+miiDml6XmnKw=');
  await press('ControlOrMeta+k');
  await expect(page.getByRole('dialog')).toBeVisible();
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true });

  test('the input is near the top, Paste fills it, and an error is on the first screen', async ({
    workbench,
    page,
  }) => {
    await page.setViewportSize({ width: 390, height: 664 });
    await workbench.open();
    expect((await workbench.input.getByRole('textbox').boundingBox())?.y).toBeLessThanOrEqual(200);
    await page.evaluate((text) => navigator.clipboard.writeText(text), example('cut-off'));
    await workbench.button('Paste').tap();
    await expect(workbench.output.locator('.error-note')).toBeInViewport({ ratio: 1 });
  });

  test('the text area stays, and nothing is wider than the screen', async ({ workbench, page }) => {
    const requests: string[] = [];
    page.on('request', (request) => requests.push(request.url()));
    await page.goto('./');
    await workbench.hasEditor('plain');
    await workbench.input.getByRole('textbox').tap();
    await page.keyboard.insertText('a\r\nb\n');
    await expect(workbench.output.locator('.output-text')).toHaveText('YQ0KYgo=');
    await expect(workbench.output.locator('.output-text')).toBeInViewport();

    await workbench.button('More options').tap();
    await workbench.enter(example('certificate'));
    await workbench.button('Share').tap();
    await expect(page.getByRole('tab', { name: 'Certificate' })).toBeVisible();
    for (const tab of await page.getByRole('tab').all()) {
      await tab.tap();
      await expect(page.getByRole('tabpanel')).not.toBeEmpty();
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    }
    expect(requests.filter((url) => url.includes('monaco'))).toEqual([]);
  });
});
