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

  test('or says that it is too long', async ({ page }) => {
    const { figure } = await open(page, 'url-safe', 'A trip through a query string');
    await figure.getByRole('textbox').fill('a'.repeat(500));
    await expect(figure).toContainText('your text has 500');
    await expect(figure.locator('.verdict')).toHaveCount(0);
  });

  test('that was typed before its script arrived', async ({ page }) => {
    let load = () => {};
    const mayLoad = new Promise<void>((resolve) => {
      load = resolve;
    });
    await page.route('**/PaddingFigure*.js', (route) => mayLoad.then(() => route.continue()));
    await page.goto('guides/padding/', { waitUntil: 'domcontentloaded' });
    const figure = page.getByRole('region', { name: 'Padding as the length grows' });
    await figure.getByRole('textbox').fill('pear');
    load();
    await expect(figure.locator('.figure-caption')).toContainText('4 bytes have 32 bits');
  });
});
