import { base64, example, expect, secretWith, test } from './workbench.ts';

test('Copy works on a row that is partly below the edge of the list', async ({ page, workbench }) => {
  await workbench.open();
  const values = Array.from({ length: 30 }, (_, index) => [`key${index}`, `value ${index}\nb\nc`]);
  await workbench.enter(secretWith(Object.fromEntries(values)));
  const button = workbench.button('Copy data.key20');
  await button.evaluate((element) => element.scrollIntoView({ block: 'end' }));
  const { x = 0, y = 0 } = (await button.boundingBox()) ?? {};
  await page.mouse.click(x + 8, y + 8, { delay: 100 });
  await expect.poll(() => workbench.clipboard()).toBe('value 20\nb\nc');
});

test('typing replaces a password that ends in a newline', async ({ page, workbench }) => {
  await workbench.open();
  await workbench.enter(secretWith({ password: 'pear\n' }));
  await workbench.button('Edit data.password').click();
  await page.keyboard.type('plum');
  await workbench.hasInput(secretWith({ password: 'plum' }));
});

for (const editor of ['plain', 'monaco'] as const) {
  test(`typing on arrival replaces the example (${editor})`, async ({ page, workbench }) => {
    await workbench.open(editor, 'base64-encode/');
    await page.keyboard.type('hi');
    await workbench.copies('aGk=');
  });
}

test('Reset all settings keeps the job of the page', async ({ page, workbench }) => {
  await workbench.open('plain', 'base64-encode/');
  await workbench.set({ Direction: 'Decode' });
  await workbench.button('More options').click();
  await workbench.button('Reset all settings').click();
  await expect(page.getByRole('radio', { name: 'Encode' })).toBeChecked();
});

test('on a phone a fix can be undone, and the text stays where it is', async ({ page, workbench }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await workbench.open();
  await workbench.enter(example('cut-off'));
  const field = workbench.input.getByRole('textbox');
  const top = () => field.evaluate((element) => element.getBoundingClientRect().top + scrollY);
  await workbench.hasState('blocked');
  const before = await top();
  await workbench.output.locator('.fix').click();
  await workbench.hasState('ready');
  await workbench.output.getByRole('textbox').fill('other words');
  await expect(workbench.button('Copy input')).toBeVisible();
  expect(await top()).toBe(before);
  await workbench.button('Undo').click();
  await workbench.button('Undo').click();
  await expect(field).toHaveValue(example('cut-off'));
});

test('an opened SVG with a picture inside can be copied as a data URL', async ({ workbench }) => {
  await workbench.open();
  await workbench.openFiles({
    'a.svg': `<svg xmlns="http://www.w3.org/2000/svg"><image href="${example('image')}"/></svg>`,
  });
  await workbench.button('Copy as data URL').click();
  await expect.poll(() => workbench.clipboard()).toMatch(/^data:image\/svg\+xml/);
});

test('no button covers a tab', async ({ page, workbench }) => {
  await workbench.open();
  const svg = base64('<svg xmlns="http://www.w3.org/2000/svg"/>');
  for (const input of [example('image'), example('token'), example('certificate'), svg, 'plain words']) {
    await workbench.enter(input);
    await expect(page.getByRole('tab', { name: 'Code' })).toBeVisible();
    await workbench.hasState('ready');
    for (const width of [1440, 1366, 1280, 1265, 1200, 1152, 1024, 960]) {
      await page.setViewportSize({ width, height: 800 });
      const hidden = await page
        .getByRole('tablist')
        .first()
        .evaluate((tabs) => tabs.scrollWidth - tabs.clientWidth);
      expect.soft(hidden, `${input.slice(0, 12)} at ${width}`).toBe(0);
    }
  }
});

test('nothing is said twice or out of place', async ({ page, workbench }) => {
  await workbench.open();
  await workbench.enter(example('cut-off'));
  const message = await workbench.output.locator('.error-note strong').innerText();
  await expect(workbench.findings).not.toContainText(message);

  await workbench.enter(`powershell -EncodedCommand ${example('powershell')}`);
  await expect(workbench.output).toContainText('Write-Output');
  await expect(workbench.findings).not.toContainText('not UTF-8');

  await workbench.enter('plain words');
  await page.getByRole('tab', { name: 'All formats' }).click();
  await expect(workbench.output).toContainText('data:text/plain');
  await expect(workbench.output).not.toContainText('<img');
});

test('text is composed with an input method in the output', async ({ page, workbench }) => {
  await workbench.open();
  await workbench.enter(base64('Hello, world'));
  await workbench.output.getByRole('textbox').press('End');
  const browser = await page.context().newCDPSession(page);
  for (const text of ['n', 'に', 'にほ', 'にほん']) {
    await browser.send('Input.imeSetComposition', {
      text,
      selectionStart: text.length,
      selectionEnd: text.length,
    });
    await expect(workbench.input.getByRole('textbox')).toHaveValue(base64(`Hello, world${text}`));
  }
  await browser.send('Input.insertText', { text: '日本' });
  await workbench.hasInput(base64('Hello, world日本'));
});
