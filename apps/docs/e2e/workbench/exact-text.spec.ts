import { base64, expect, test } from './workbench.ts';

for (const editor of ['plain', 'monaco'] as const) {
  test.describe(`in the ${editor} editor`, () => {
    test('what is pasted is what is encoded, also after edits and undo', async ({ workbench, page }) => {
      await workbench.open(editor);
      await workbench.paste('a\r\nb\n');
      await workbench.button('Copy output').click();
      await expect(workbench.status).toContainText('Copied 8 characters');
      expect(await workbench.clipboard()).toBe('YQ0KYgo=');

      const text = '\ufeffone\r\ntwo\rthree \n\u2028🦊\t';
      await workbench.enter(text);
      await workbench.copies(base64(text));
      await expect(workbench.input).toContainText('Mixed: 1 LF, 1 CRLF, 1 CR');
      await page.keyboard.type('("x');
      await workbench.copies(base64(`${text}("x`));
      await page.keyboard.press('ControlOrMeta+Z');
      await workbench.copies(base64(text));

      // One Delete takes the whole CRLF, and leaves the other endings as they were.
      for (const key of ['ControlOrMeta+Home', 'End', 'Delete']) await page.keyboard.press(key);
      await workbench.copies(base64(text.replace('\r\n', '')));
      await page.keyboard.press('ControlOrMeta+Z');
      await page.keyboard.press('ControlOrMeta+A');
      await page.keyboard.press('ControlOrMeta+X');
      expect(await workbench.clipboard()).toBe(text);
      await expect(workbench.input).toContainText('0 characters');
    });

    test('line endings change only on request, and Clear can be undone', async ({ workbench, page }) => {
      await workbench.open(editor);
      await workbench.paste('  a\r\n  b');
      await page.keyboard.press('Enter');
      await page.keyboard.type('c');
      await workbench.copies(base64('  a\r\n  b\r\nc'));
      await workbench.button('2 CRLF').click();
      await workbench.button('Change line endings to LF').click();
      await workbench.copies(base64('  a\n  b\nc'));
      await workbench.button('Clear').click();
      await expect(workbench.button('Copy output')).toBeDisabled();
      await workbench.button('Undo').click();
      await workbench.copies(base64('  a\n  b\nc'));
    });

    test('an error is underlined at its place', async ({ workbench }) => {
      await workbench.open(editor);
      await workbench.set({ Direction: 'Decode' });
      await workbench.enter('Zm9v\r\nYmFy\r\nYm!6');
      await expect(workbench.status).toContainText('Stopped at line 3, column 3');
      await expect(workbench.input.locator('.mark-error:visible')).toHaveText('!');
    });
  });
}

test('nothing is lost while the scripts and then Monaco arrive', async ({ workbench, page }) => {
  const hold = async (pattern: string) => {
    let release = () => {};
    const held = new Promise<void>((resolve) => {
      release = resolve;
    });
    await page.route(pattern, (route) => held.then(() => route.continue()));
    return release;
  };
  const releaseScripts = await hold('**/_astro/Workbench*.js');
  const releaseMonaco = await hold('**/monaco/**');
  await page.goto('./', { waitUntil: 'domcontentloaded' });
  await expect(workbench.input.getByRole('textbox')).toBeFocused();
  await workbench.paste('one\r\ntwo');
  await page.keyboard.type(' 3');

  releaseScripts();
  await workbench.hasEditor('plain');
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.type('+');
  await workbench.copies(base64('one\r\ntwo +3'));
  const before = await workbench.output.boundingBox();

  releaseMonaco();
  await workbench.hasEditor('monaco');
  await page.keyboard.type('-');
  await workbench.copies(base64('one\r\ntwo +-3'));
  expect(await workbench.output.boundingBox()).toEqual(before);
});

test('decoded text is copied and saved exactly, however it is shown', async ({ workbench, page }) => {
  const text = '\ufeff{"a":"x\u200by",\r"b":[1]}\r\n';
  await workbench.open();
  await workbench.paste(base64(text));
  await workbench.copies(text);
  expect((await workbench.download()).bytes).toEqual(Buffer.from(text));
  await page.evaluate(() => navigator.clipboard.writeText(''));
  await page.getByRole('tabpanel').focus();
  await page.keyboard.press('ControlOrMeta+A');
  await page.keyboard.press('ControlOrMeta+C');
  expect(await workbench.clipboard()).toBe(text);
});

test('a paste of 10 MB is shown as an excerpt and converted whole', async ({ workbench, page }) => {
  await workbench.open('monaco');
  await page.evaluate(() => navigator.clipboard.writeText('Ten bytes '.repeat(1_000_000)));
  await page.keyboard.press('ControlOrMeta+V');
  await expect(workbench.input).toContainText('Excerpt: characters 1 to 10,000');
  const { bytes } = await workbench.download();
  expect(bytes.equals(Buffer.from(base64('Ten bytes '.repeat(1_000_000))))).toBe(true);
  await workbench.input.getByRole('textbox').focus();
  await workbench.paste('a');
  await workbench.copies('YQ==');
});
