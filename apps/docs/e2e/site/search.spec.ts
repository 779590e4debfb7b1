import { expect, test } from '@playwright/test';
import { base } from '../../config/base.ts';
import { PRINTED_ERRORS } from '../../test/message-lookup/printed-errors.ts';
import { holdBack, search } from './reader.ts';

const QUERIES = {
  'what is base64': 'guides/how-base64-works/',
  'why is base64 33% larger': 'guides/how-base64-works/',
  'base64 decode': 'base64-decode/',
  'encode a string to base64': 'base64-encode/',
  'image to base64': 'image-to-base64/',
  'convert base64 to pdf': 'base64-to-file/',
  'hex to string': 'hex-to-text/',
  'decode jwt token': 'jwt-decoder/',
  'edit kubernetes secret': 'kubernetes-secret/',
  'fix incorrect padding': 'guides/padding/',
  'why does base64 end with ==': 'guides/padding/',
  'url safe base64': 'guides/url-safe/',
  'data uri': 'guides/data-urls/',
  'remove BOM': 'guides/boms/',
  'is base64 encryption': 'guides/tokens-and-secrets/',
  'check if a string is valid base64': 'guides/strictness/',
  'base64 without newline': 'guides/line-wrapping/',
  'btoa emoji': 'guides/unicode/',
  'base64 in c#': 'recipes/',
  'Buffer is not defined': 'guides/troubleshooting/',
};

test('twenty ordinary queries find the right page among the first three results', async ({ page }) => {
  await page.goto('guides/');
  for (const [query, path] of Object.entries(QUERIES)) {
    const results = await search(page, query);
    const pages = await results.evaluateAll((links: HTMLAnchorElement[]) =>
      links.map((link) => link.pathname),
    );
    expect.soft(pages.slice(0, 3), query).toContain(base + path);
    await page.keyboard.press('Escape');
  }
});

test('a topic leads first to its own page, even if error messages have the same words', async ({ page }) => {
  await page.goto('guides/');
  const topics = {
    padding: 'guides/padding/',
    'incorrect padding': 'guides/padding/',
    bom: 'guides/boms/',
    'byte order mark': 'guides/boms/',
    jwt: 'jwt-decoder/',
  };
  for (const [query, path] of Object.entries(topics)) {
    const results = await search(page, query);
    expect.soft(await results.first().getAttribute('href'), query).toContain(base + path);
    await page.keyboard.press('Escape');
  }
});

test('a pasted error leads first to its entry', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.goto('guides/troubleshooting/');
  for (const { text, anchor } of PRINTED_ERRORS) {
    await page.evaluate((text) => navigator.clipboard.writeText(text), text);
    await page.keyboard.press('ControlOrMeta+k');
    for (const key of ['ControlOrMeta+a', 'ControlOrMeta+v', 'Enter']) await page.keyboard.press(key);
    await expect(page.getByRole('dialog')).toBeHidden();
    await expect(page.locator(':target')).toHaveId(anchor);
  }
});

test('markup in a query or in a message stays text', async ({ page }) => {
  await page.goto('guides/');
  const results = await search(
    page,
    "<img src=x> 'charmap' codec can't decode byte 0x81 in position 0: character maps to <undefined>",
  );
  await expect(results.first()).toContainText('maps to <undefined>');
  await expect(page.locator('#search img')).toHaveCount(0);
});

test('the messages are fetched only when someone searches', async ({ page }) => {
  const fetched: string[] = [];
  page.on(
    'request',
    (request) => /known-messages|search-dialog/.test(request.url()) && fetched.push(request.url()),
  );
  await page.goto('guides/', { waitUntil: 'networkidle' });
  expect(fetched).toEqual([]);
  await search(page, 'padding');
  expect(fetched).toHaveLength(2);
});

test.describe('Enter', () => {
  test('waits for the results of the new query', async ({ page, context }) => {
    await page.goto('guides/');
    await search(page, 'padding');
    const release = await holdBack(context, '**/pagefind/**');
    await page.getByRole('searchbox').fill('edit kubernetes secret');
    await page.keyboard.press('Enter');
    await expect(page.locator('#search ul')).toHaveAttribute('aria-busy', 'true');
    release();
    await expect(page).toHaveURL(/kubernetes-secret/);
  });

  test('waits for the script of the search', async ({ page }) => {
    const release = await holdBack(page, '**/search-dialog*.js');
    await page.goto('guides/');
    await page.keyboard.press('ControlOrMeta+k');
    await page.keyboard.type('jwt\n');
    release();
    await expect(page).toHaveURL(/jwt-decoder/);
  });

  test('does nothing if the new query has no result', async ({ page, baseURL }) => {
    await page.goto('guides/');
    await search(page, 'padding');
    await page.getByRole('searchbox').evaluate((field: HTMLInputElement) => {
      field.value = '"no page has these words"'.repeat(20);
      field.dispatchEvent(new Event('input'));
      field.form?.requestSubmit();
    });
    await expect(page.getByRole('dialog').getByText('No results')).toBeVisible();
    await expect(page).toHaveURL(`${baseURL}guides/`);
  });
});
