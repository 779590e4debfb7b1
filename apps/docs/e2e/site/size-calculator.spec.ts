import { gzipSync } from 'node:zlib';
import { expect, test } from '@playwright/test';
import { reach, watchErrors } from './reader.ts';

test('the calculator works from a size, a text and a file', async ({ page }) => {
  const errors = watchErrors(page);
  await page.goto('size-calculator/');
  const calculator = await reach(page.getByRole('region', { name: 'Calculator' }));
  const figures = (name: string) =>
    calculator
      .getByRole('row')
      .filter({ has: page.getByRole('rowheader', { name, exact: true }) })
      .getByRole('cell');

  // As Python's len(base64.encodebytes(bytes(1024)).strip().replace(b'\n', b'\r\n')).
  await calculator.getByRole('textbox', { name: 'Size' }).fill('1 KiB');
  await calculator.getByLabel('Lines').selectOption('mime');
  await expect(figures('Base64')).toHaveText(['1,402', '+37%', '2', '17']);
  await calculator.getByLabel('Lines').selectOption('none');
  await calculator.getByLabel('Going into').selectOption('mail');
  await expect(calculator.getByRole('status')).toContainText('Use Base64: 1,402 characters');

  await calculator.getByRole('radio', { name: 'Text' }).check();
  await calculator.getByRole('textbox', { name: 'Text' }).fill('plain-words-need-no-escapes');
  await calculator.getByLabel('Going into').selectOption('url');
  await expect(calculator.getByRole('status')).toContainText(/Use Percent.*: 27 characters/);

  const buffer = Buffer.from(Array.from({ length: 5000 }, (_, n) => n * n).join());
  await calculator.getByRole('radio', { name: 'File' }).check();
  await calculator
    .getByLabel('Choose a file')
    .setInputFiles({ name: 'squares.csv', mimeType: 'text/csv', buffer });
  await expect(figures('Base64').first()).toHaveText(buffer.toString('base64').length.toLocaleString('en'));
  await expect(figures('Base64').last()).toHaveText(/\d/);
  const gzipped = Number((await figures('Base64').last().innerText()).replaceAll(',', ''));
  expect(gzipped / gzipSync(buffer.toString('base64')).length).toBeCloseTo(1, 1);
  expect(errors).toEqual([]);
});
