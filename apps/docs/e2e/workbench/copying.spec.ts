import { base64, example, expect, test } from './workbench.ts';

const picture = Buffer.from(example('image').replace(/^.*,/, ''), 'base64');
const dataUrl = `data:image/png;base64,${base64(picture)}`;

test('a picture is saved or copied as a data URL, and a certificate as what is shown', async ({
  workbench,
}) => {
  await workbench.open();
  await workbench.paste(base64(picture));
  expect(await workbench.download(/^Save PNG/)).toMatchObject({ name: 'decoded.png', bytes: picture });
  await workbench.button('Copy data URL').click();
  await expect.poll(() => workbench.clipboard()).toBe(dataUrl);

  await workbench.openFiles({ 'dot.png': picture });
  await workbench.button('Copy as HTML').click();
  await expect.poll(() => workbench.clipboard()).toBe(`<img src="${dataUrl}" alt="">`);

  await workbench.enter(example('certificate'));
  await expect(workbench.output).toContainText('Valid until');
  await workbench.button('Copy output').click();
  await expect.poll(() => workbench.clipboard()).toMatch(/^Subject: .*CN=sextet\.example/);
});

test('every copy starts inside the click, as Safari requires', async ({ workbench, page }) => {
  await workbench.open();
  await page.evaluate(() => {
    for (const name of ['write', 'writeText'] as const) {
      const write = navigator.clipboard[name].bind(navigator.clipboard) as (data: unknown) => Promise<void>;
      const inClick = (data: unknown) =>
        window.event?.type === 'click' ? write(data) : Promise.reject(new Error());
      Object.assign(navigator.clipboard, { [name]: inClick });
    }
  });
  await workbench.openFiles({ 'dot.png': picture });
  for (const [button, start] of [
    ['Copy output', /^iVBOR/],
    ['Copy as CSS', /^url\(/],
    ['Share', /#v1=/],
  ] as const) {
    await workbench.button(button).click();
    await expect.poll(() => workbench.clipboard()).toMatch(start);
  }
});

test('a pinned format stays at the top', async ({ workbench, page }) => {
  for (const isFirstVisit of [true, false]) {
    await workbench.open();
    await workbench.paste('hello');
    await page.getByRole('tab', { name: 'All formats' }).click();
    if (isFirstVisit) await workbench.button('Pin Base32').click();
    await expect(page.getByRole('rowheader').first()).toHaveText('Base32');
  }
});

test('a password gets both answers, and the other way is one click away', async ({ workbench }) => {
  const password = 'Xk9mP2vL8qR4tN7wZb3Y';
  const hex = Buffer.from(password, 'base64').toString('hex');
  await workbench.open();
  await workbench.paste(password);
  await expect(workbench.output).toContainText(new RegExp(`${base64(password)}.*${hex}`));
  await expect(workbench.input).toContainText('Text to encode');
  await workbench.copies(base64(password));
  await workbench.button('Decode instead').click();
  await expect(workbench.input).toContainText('Base64 to decode');
  await workbench.copies(hex);
});

test('valid input shows no bits and no other decoders until asked', async ({ workbench }) => {
  await workbench.open();
  await workbench.paste('YWRtaW4=');
  await workbench.copies('admin');
  await expect(workbench.findings).toHaveText('BitsOther decodersCheck round trip');
  await workbench.button('Bits').click();
  await expect(workbench.findings.getByRole('figure')).toBeVisible();
  await expect(workbench.findings).not.toContainText('must be');
});
