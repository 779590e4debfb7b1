import { gunzipSync, gzipSync } from 'node:zlib';
import { unzipSync } from 'fflate';
import { base64, example, expect, test } from './workbench.ts';

const picture = example('image').replace(/^.*,/, '');
const secret = ({ host = base64('db.internal'), password = base64('tr0ut\n'), key = 'hunter2!' } = {}) =>
  `apiVersion: v1\r\nkind: Secret\r\ndata:\r\n  host: ${host} # primary\r\n  password: ${password}\r\n  logo.png: ${picture}\r\n  key: ${key}\r\n`;

test('a Secret is a list of values to copy, save and open', async ({ workbench, page }) => {
  await workbench.open();
  await workbench.paste(secret());
  await expect(workbench.values).toHaveText([
    /data\.host.*db\.internal/,
    /newline/,
    /PNG image.*48 × 48/,
    /data\.key/,
  ]);
  await expect(workbench.input).toContainText('Kubernetes Secret');
  await expect(workbench.status).toContainText('Decoded 3 of 4 values');
  await workbench.button('Copy data.password').click();
  await expect.poll(() => workbench.clipboard()).toBe('tr0ut\n');
  expect(await workbench.download(/^Save PNG/)).toMatchObject({
    name: 'logo.png',
    bytes: Buffer.from(picture, 'base64'),
  });
  const zipped = unzipSync((await workbench.download('Download all')).bytes);
  expect(Object.keys(zipped)).toEqual(['host.txt', 'password.txt', 'logo.png']);

  await workbench.button('data.host').click();
  await page.getByRole('tab', { name: 'Hex' }).click();
  await workbench.copies(Buffer.from('db.internal').toString('hex'));
  await workbench.button('Back to 4 values').click();
  await page.getByRole('tab', { name: 'Decoded document' }).click();
  await expect(workbench.output).toContainText(/stringData:\s+host: db\.internal/);
  await workbench.button('Encode the whole input instead').click();
  await workbench.copies(base64(secret()));
});

for (const editor of ['plain', 'monaco'] as const) {
  test(`in the ${editor} editor a row shows its place, and a place its row`, async ({ workbench, page }) => {
    await workbench.open(editor);
    await workbench.paste(`kind: Secret\ndata:\n  a: ${base64('first')}\n  b: ${base64('second')}`);
    await workbench.values.first().getByText('first').click();
    await expect(workbench.input.locator('.mark-value.current:visible')).toHaveText(base64('first'));
    await workbench.input.getByRole('textbox').focus();
    await page.keyboard.press('ControlOrMeta+End');
    await page.keyboard.press('ArrowLeft');
    await expect(workbench.values.last()).toHaveAttribute('aria-current', 'true');
  });

  test(`in the ${editor} editor a selection is decoded alone`, async ({ workbench, page }) => {
    await workbench.open(editor);
    await workbench.paste('He only said aGk=');
    for (const _ of 'aGk=') await page.keyboard.press('Shift+ArrowLeft');
    await workbench.button('Decode selection').click();
    await workbench.copies('hi');
  });
}

test('editing and fixing values changes nothing else in the document, and can be undone', async ({
  workbench,
  page,
}) => {
  await workbench.open();
  await workbench.paste(secret());
  await workbench.button('Edit data.host').click();
  await page.keyboard.type('db.example');
  await page.keyboard.press('Enter');
  await expect(workbench.button('Edit data.host')).toBeFocused();
  await workbench.hasInput(secret({ host: base64('db.example') }));
  await page.keyboard.press('ControlOrMeta+Z');
  await workbench.hasInput(secret());

  await workbench.hasState('ready');
  await workbench.button(/^Remove.* in data\.password/).click();
  await expect(workbench.output).not.toContainText('newline');
  await workbench.button('Encode it in data.key').click();
  await expect(workbench.status).toContainText('Decoded 4 values');
  await workbench.hasInput(secret({ password: base64('tr0ut'), key: base64('hunter2!') }));
});

test('decoded text is edited through its layers, with its line endings kept', async ({ workbench, page }) => {
  const text = 'replicas=2\r\nname=orchard\r\n';
  await workbench.open();
  await workbench.paste(base64(gzipSync(text)));
  await workbench.output.getByRole('textbox').click();
  await page.keyboard.type('a=1\nb=2');
  await workbench.button('Copy input').click();
  await expect(workbench.status).toContainText('Copied the input');
  expect(gunzipSync(Buffer.from(await workbench.clipboard(), 'base64')).toString()).toBe(`${text}a=1\r\nb=2`);
  await workbench.button('Undo').click();
  await workbench.copies(text);
});

test('typing into a token says why it cannot be edited', async ({ workbench, page }) => {
  await workbench.open();
  await workbench.paste(example('token'));
  await workbench.output.getByText('Claims').click();
  await page.keyboard.type('x');
  await expect(workbench.status).toContainText(/sign/);
});

test('of ten thousand values only those near the screen are drawn', async ({ workbench, page }) => {
  const lines = Array.from({ length: 10_000 }, (_, index) => `  k${index}: ${base64(`value ${index}`)}\n`);
  await workbench.open();
  await workbench.paste(`kind: Secret\ndata:\n${lines.join('')}`);
  await expect(workbench.status).toContainText('Decoded 10,000 values');
  await expect(workbench.values.first()).toContainText('value 0');
  await page.getByRole('tabpanel').evaluate((view) => view.scrollTo(0, view.scrollHeight));
  await expect(workbench.values.last()).toContainText('value 9999');
  await expect(workbench.values.last()).toBeInViewport();
  expect(await workbench.values.count()).toBeLessThan(100);
});

test('the decoded document can be edited, and the input keeps its last good state', async ({
  workbench,
  page,
}) => {
  const write = (more: string) =>
    `apiVersion: v1\r\nkind: Secret\r\ndata:\r\n  user: "YXBw" # ours\r\n${more}`;
  await workbench.open();
  await workbench.paste(write(''));
  await page.getByRole('tab', { name: 'Decoded document' }).click();
  const area = page.getByRole('textbox', { name: /^Decoded document/ });
  await expect(area).toBeEditable();
  await area.press('ControlOrMeta+End');
  await page.keyboard.type('  pin: "47"');
  await expect(workbench.status).toContainText('Decoded 2 values');
  await workbench.hasInput(write('  pin: NDc='));

  await area.press('ControlOrMeta+End');
  await page.keyboard.insertText('\n  port: 5432');
  await expect(workbench.status).toContainText(/not changed. Line 6: .*quotes/);
  await workbench.hasInput(write('  pin: NDc='));
  await expect(area).toHaveValue(/port: 5432$/);
  await area.press('ControlOrMeta+Z');
  await expect(area).not.toHaveValue(/port/);
  await expect(workbench.status).not.toContainText('not changed');
});

for (const direction of ['Auto', 'Decode']) {
  test(`in ${direction}, a Secret of plain values offers to encode them`, async ({ workbench }) => {
    await workbench.open();
    await workbench.paste('apiVersion: v1\nkind: Secret\nstringData:\n  user: app\n');
    await workbench.set({ Direction: direction });
    await expect(workbench.status).toContainText('Nothing in it is encoded');
    await workbench.button('Encode its values').click();
    await expect(workbench.values).toHaveText([/data\.user.*app/]);
    await workbench.hasInput('apiVersion: v1\nkind: Secret\ndata:\n  user: YXBw\n');
  });
}
