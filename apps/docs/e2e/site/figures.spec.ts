import { expect, type Page, test } from '@playwright/test';
import { reach } from './reader.ts';

async function open(page: Page, guide: string, name: string) {
  await page.goto(`guides/${guide}/`);
  const figure = await reach(page.getByRole('region', { name }));
  const part = (name: string | RegExp) => figure.getByRole('button', { name });
  return { figure, part, caption: figure.locator('.figure-caption') };
}

test('the bit figure follows the mouse and the keyboard through to the alphabet', async ({ page }) => {
  const { figure, part, caption } = await open(page, 'how-base64-works', 'Bytes to characters');
  const litLetters = figure.locator('.bit-alphabet .lit');
  await part('n byte 110').hover();
  await expect(caption).toContainText('n is byte 110');
  await expect(litLetters).toHaveText(['F', 'u']);
  await part('T number 19').focus();
  await page.keyboard.press('Tab');
  await expect(litLetters).toHaveText(['W']);

  await figure.getByRole('textbox').fill('Many');
  await expect(litLetters).toHaveText(['Q']);
  for (const letter of 'TWFue') {
    await part('Step through').click();
    await expect(litLetters).toHaveText([letter]);
  }
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 800 }, hasTouch: true, isMobile: true });

  test('the padding figure explains the row that is tapped', async ({ page }) => {
    const { part, caption } = await open(page, 'padding', 'Padding as the length grows');
    await part('5 bytes').tap();
    await expect(caption).toContainText('adds 2 zeros');
  });

  test('the query figure shows that only the bare + is damaged', async ({ page }) => {
    const { figure, part, caption } = await open(page, 'url-safe', 'A trip through a query string');
    await expect(figure.locator('.verdict')).toHaveText([/Damaged/, /Intact/, /Intact/]);
    await part(/^%2F/).tap();
    await expect(caption).toContainText('folder');
  });

  test('the look-alike figure names the hidden character', async ({ page }) => {
    const { figure, part, caption } = await open(page, 'boms', 'Texts that look the same');
    await part('Zero-width space').tap();
    await expect(caption).toContainText('U+200B is a zero-width space');
    await figure.getByRole('textbox', { name: 'Second text' }).fill('my café');
    await expect(caption).toContainText('The texts are equal');
  });

  test('the decoder figure shows lost data, and the matrix shows every column', async ({ page }) => {
    const { part, caption } = await open(page, 'strictness', 'What each decoder returns');
    await part('Node Buffer').tap();
    await expect(caption).toContainText('drops 1 byte');
    const matrix = page.getByRole('table', { name: 'What each decoder returns' });
    expect(await matrix.evaluate((table) => table.scrollWidth)).toBeLessThan(390);
  });

  test('a wide table is stacked, so that its text has the full width', async ({ page }) => {
    await page.goto('guides/tokens-and-secrets/');
    const cell = await page.getByRole('cell', { name: 'Proving who wrote the data' }).boundingBox();
    expect(cell?.width).toBeGreaterThan(300);
  });
});

test.describe('a figure judges the whole text', () => {
  test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

  test('of two texts, with their line breaks', async ({ page }) => {
    const { figure, caption } = await open(page, 'boms', 'Texts that look the same');
    const [first, second] = [figure.getByRole('textbox').first(), figure.getByRole('textbox').last()];
    await first.fill('The quick brown fox jumps over the very lazy dog');
    await second.fill('The quick brown fox jumps over the very lazy cat');
    await expect(caption).toContainText('not equal. U+0063');
    await first.fill('hunter2');
    await second.clear();
    await page.evaluate(() => navigator.clipboard.writeText('hunter2\n'));
    await page.keyboard.press('ControlOrMeta+V');
    await expect(caption).toContainText('not equal. U+000A is a newline');
  });

  test('of an unpadded SHA-256', async ({ page }) => {
    const { figure, caption } = await open(page, 'strictness', 'What each decoder returns');
    await figure.getByRole('textbox').fill('47DEQpj8HBSa+/TImW+5JCeuQeRkm5NMpJWZG3hSuFU');
    await expect(caption).toContainText(/return 32 bytes.* report an error/);
  });

  test('that is typed after the first', async ({ page }) => {
    const { figure, caption } = await open(page, 'padding', 'Padding as the length grows');
    await figure.getByRole('textbox').press('End');
    await page.keyboard.type('?');
    await expect(caption).toContainText('7 bytes have 56 bits');
  });

  const FILLER = 'abc'.repeat(300);

  test('with a + in its middle', async ({ page }) => {
    const { figure, part } = await open(page, 'url-safe', 'A trip through a query string');
    await figure.getByRole('textbox').fill(`${FILLER}ab>${FILLER}`);
    await expect(figure).toContainText(/Showing Base64 characters .* of 2,404/);
    await expect(figure.locator('.verdict')).toHaveText([/Damaged/, /Intact/, /Intact/]);
    await expect(part(/^%2B/)).toBeVisible();
  });

  test('with one character that a cut destroys', async ({ page }) => {
    const { figure } = await open(page, 'large-files', 'Reading text in chunks');
    await figure.getByRole('textbox').fill(`${FILLER}abcé${FILLER}`);
    await expect(figure).toContainText(/Showing chunks .* of 452/);
    await expect(figure.locator('.verdict')).toHaveText(['Wrong', 'Correct']);
    await expect(figure).toContainText('61 62 63 C3');
  });

  test('whose groups take several pages', async ({ page }) => {
    const { figure, part } = await open(page, 'how-base64-works', 'Bytes to characters');
    await figure.getByRole('textbox').fill(`${FILLER}M`);
    await expect(figure).toContainText('Showing groups 286 to 301 of 301');
    await expect(part('TQ==')).toHaveAttribute('aria-pressed', 'true');
    await part('Earlier groups').click();
    await expect(figure).toContainText('Showing groups 270 to 285 of 301');
  });

  test('in its count of bytes and of forms', async ({ page }) => {
    const { figure: codePoints } = await open(page, 'unicode', 'From code points to bytes');
    await codePoints.getByRole('textbox').fill(`${FILLER}€${FILLER}`);
    await expect(codePoints).toContainText(/The whole text takes 1,803 bytes.*U\+20AC/);
    const { figure: forms } = await open(page, 'strictness', 'Forms of one value');
    await forms.getByRole('textbox').fill(`${FILLER}M`);
    await expect(forms).toContainText('901 bytes, 16 forms');
    await expect(forms.locator('.canonical')).toHaveText(/^….*TQ==$/);
  });

  test('in every encoding, or says that it is too long', async ({ page }) => {
    const { figure } = await open(page, 'choosing-an-encoding', 'Every encoding');
    await figure.getByRole('textbox').fill(FILLER);
    await expect(figure).toContainText(/The lengths are for the whole text.*Hex1,800616263/);
    await figure.getByRole('textbox').fill('a'.repeat(20_001));
    await expect(figure).toContainText('your text has 20,001');
    await expect(figure.getByRole('term')).toHaveCount(0);
  });
});
