import { writeFile } from 'node:fs/promises';
import { base64, expect, secretWith, test } from './workbench.ts';

const tokenWith = (claims: object) =>
  [{ alg: 'HS256' }, claims, 'a signature of thirty-two bytes']
    .map((part) => Buffer.from(JSON.stringify(part)).toString('base64url'))
    .join('.');
const wrapped = (text: string) => base64(text).replace(/.{64}(?!$)/g, '$&\n');
const LONG = 'The pears are ripe in the last days of September. '.repeat(6);

test('hex to text names every byte that is not UTF-8', async ({ workbench }) => {
  await workbench.open('plain', 'hex-to-text/');
  for (const [hex, byte] of Object.entries({
    c328: 1,
    c0af: 1,
    '48eda08049': 2,
    '48656c6c6fff776f726c64': 6,
  })) {
    await workbench.enter(hex);
    await workbench.hasState('blocked');
    await expect(workbench.output.locator('.error-note')).toContainText(`decoded byte ${byte}`);
  }
  await workbench.enter('48ff65fe6c');
  await expect(workbench.findings).toContainText('Also invalid: FE at byte 4.');
  await expect(workbench.button('Detect the charset')).toBeVisible();
  await workbench.button('Replace invalid bytes').click();
  await workbench.hasState('ready');
  await expect(workbench.findings).toContainText('FF at byte 2, FE at byte 4.');
});

test("a token's expiry follows the clock, and an odd one is named", async ({ workbench }) => {
  const now = () => Math.floor(Date.now() / 1000);
  await workbench.open();
  await workbench.enter(tokenWith({ exp: now() + 47.5 * 3600 }));
  await expect(workbench.status).toContainText('expires in 47 hours');
  await workbench.enter(tokenWith({ exp: String(now()) }));
  await expect(workbench.findings).toContainText('is not a number');
  await workbench.enter(tokenWith({ exp: 1_767_225_600_000 }));
  await expect(workbench.findings).toContainText('As milliseconds it is 2026-01-01 00:00:00 UTC');
  await workbench.enter(tokenWith({ exp: now() + 5 }));
  await expect(workbench.status).toContainText('Token expired');
});

test('a refused edit says so for as long as its text is shown', async ({ page, workbench }) => {
  await page.clock.install();
  await workbench.open();
  await workbench.set({ Direction: 'Decode' });
  await page.getByRole('combobox', { name: 'Text as' }).selectOption('windows-1252');
  await workbench.enter(base64('plain words'));
  await workbench.output.getByRole('textbox').pressSequentially('日');
  await expect(workbench.status).toContainText('The input was not changed');
  await page.clock.fastForward(60_000);
  await expect(workbench.status).toContainText('The input was not changed');
  await workbench.output.getByRole('textbox').blur();
  await expect(workbench.status).toContainText('The input was not changed');
  await expect(workbench.button('Download')).toBeDisabled();
  await workbench.output.getByRole('textbox').fill('plain é');
  await workbench.hasInput(base64(Buffer.from('plain é', 'latin1')));
});

test('an edit takes neither the indentation nor the BOM setting into the value', async ({
  page,
  workbench,
}) => {
  await workbench.open();
  await workbench.enter(base64('{"a": 1,"b":["x y"]}'));
  await workbench.button('Indent').click();
  const field = workbench.output.getByRole('textbox');
  await field.fill((await field.inputValue()).replace('x y', 'x  z'));
  await workbench.hasInput(base64('{"a": 1,"b":["x  z"]}'));

  await workbench.button('More options').click();
  await page.getByRole('combobox', { name: 'BOM' }).selectOption('strip');
  await workbench.enter(base64('\ufeffplain words'));
  await expect(field).toHaveValue('plain words');
  await field.fill('other words');
  await workbench.hasInput(base64('\ufeffother words'));

  await page.getByRole('combobox', { name: 'BOM' }).selectOption('add');
  await workbench.enter(base64('hello there'));
  await expect(field).toHaveValue(/ello there/);
  await field.press('ControlOrMeta+Home');
  await page.keyboard.type('Q');
  await workbench.hasInput(base64('Qhello there'));
});

test('a wrapped value stays wrapped after Swap, and after it was one line', async ({ workbench }) => {
  await workbench.open();
  await workbench.enter(wrapped(LONG));
  const field = workbench.output.getByRole('textbox');
  await field.fill('short');
  await workbench.hasInput(base64('short'));
  await field.fill(`${LONG}!`);
  await workbench.hasInput(wrapped(`${LONG}!`));
  await workbench.button('Swap').click();
  await workbench.copies(wrapped(`${LONG}!`));
});

test('a line that is four characters short gets a warning', async ({ workbench }) => {
  await workbench.open();
  await workbench.enter(wrapped(LONG).replace(/(?<=^(?:.*\n){2}).{4}/, ''));
  await expect(workbench.findings).toContainText('One line is 4 characters shorter than the others');
});

test('a message is read whole up to 64 MiB, and past that the limit is named', async ({ workbench }) => {
  const open = async (megabytes: number) => {
    const body = Buffer.alloc(megabytes * 750_000, 'pear\0')
      .toString('base64')
      .replace(/.{76}/g, '$&\r\n');
    const head =
      'From: a@example.com\r\nSubject: =?utf-8?Q?caf=C3=A9?=\r\nMIME-Version: 1.0\r\nContent-Type: application/octet-stream; name="a.bin"\r\nContent-Transfer-Encoding: base64\r\n\r\n';
    await writeFile(test.info().outputPath(`${megabytes}.eml`), head + body);
    await workbench.openFiles(test.info().outputPath(`${megabytes}.eml`));
  };
  await workbench.open();
  await open(34);
  await expect(workbench.values.filter({ hasText: '25.5 MB' })).toHaveCount(1);
  await open(68);
  await expect(workbench.output).toContainText('limit of 64 MiB');
});

test('a row far into an opened file is shown in the input', async ({ workbench }) => {
  await workbench.open();
  await workbench.openFiles({
    'a.yaml': secretWith({ last: 'the far value' }).replace(
      'data:\n',
      `data:\n${'  # a note\n'.repeat(50_000)}`,
    ),
  });
  await workbench.values.first().locator('.value-text').click();
  await expect(workbench.input.getByRole('textbox')).toHaveValue(
    new RegExp(`last: ${base64('the far value')}`),
  );
});

test('a value that was edited to one letter keeps its row', async ({ page, workbench }) => {
  await workbench.open();
  await workbench.enter(`PORT=80\nGREETING=${base64('good morning to you')}\n`);
  await workbench.button('Edit GREETING').click();
  await page.keyboard.type('a');
  await page.keyboard.press('Enter');
  await workbench.hasInput('PORT=80\nGREETING=YQ==\n');
  await expect(workbench.values.locator('.value-text')).toHaveText('a');
});
