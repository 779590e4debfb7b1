import { expect, test } from '@playwright/test';
import { base } from '../../config/base.ts';
import { search } from './reader.ts';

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
