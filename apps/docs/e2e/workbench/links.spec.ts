import { gzipSync } from 'node:zlib';
import { base64, expect, test } from './workbench.ts';

const TEXT = 'The pears are ripe in the last days of September.';

for (const [input, button, status] of [
  [base64(TEXT), 'Encode instead', 'Encoded as'],
  ['pear', 'Decode instead', 'Decoded'],
  ['3432313233343536', /^Decode as (Hex|Base64)$/, 'Decoded'],
  [base64(base64(TEXT)), /^Base64.* bytes/, 'Decoded Base64'],
  [base64(gzipSync(TEXT)), 'Swap', 'Encoded as gzip'],
] as const) {
  test(`a link made after ${button} gives the same result`, async ({ page, workbench }) => {
    const shown = () => workbench.output.locator('.body').innerText();
    await workbench.open();
    await workbench.enter(input);
    await expect(workbench.button(button).first()).toBeEnabled();
    await expect(workbench.status).toContainText('Ready:');
    const before = await shown();
    await workbench.button(button).first().click();
    await expect.poll(shown).not.toBe(before);
    await workbench.hasState('ready');
    await expect(workbench.status).toContainText(status);
    const chosen = await shown();

    await workbench.button('Share').click();
    const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();
    await page.goto('about:blank');
    await page.goto(link);
    await expect.poll(shown).toBe(chosen);
  });
}
