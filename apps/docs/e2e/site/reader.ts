import { type BrowserContext, expect, type Locator, type Page } from '@playwright/test';

/** Collects what the page logs as an error, throws, or fails to load. */
export function watchErrors(page: Page): string[] {
  const errors: string[] = [];
  page.on(
    'console',
    (message) => message.type() === 'error' && errors.push(`${message.text()} ${message.location().url}`),
  );
  page.on('pageerror', (error) => errors.push(error.message));
  return errors;
}

/** Scrolls to a live example, and waits until it has come alive. */
export async function reach(example: Locator): Promise<Locator> {
  await example.scrollIntoViewIfNeeded();
  await expect(example.locator('xpath=ancestor::astro-island')).not.toHaveAttribute('ssr');
  return example;
}

/** Replaces a playground's input in Monaco, as a reader would. */
export async function retype(page: Page, playground: Locator, text: string): Promise<void> {
  await reach(playground);
  await expect(playground).toHaveAttribute('data-editor', 'monaco');
  await playground.locator('.editor').first().click();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText(text);
}

export async function search(page: Page, query: string): Promise<Locator> {
  await page.getByRole('button', { name: 'Search', exact: true }).click();
  await page.getByRole('searchbox').fill(query);
  await expect(page.locator('#search ul')).toHaveAttribute('aria-busy', 'false');
  return page.getByRole('dialog').getByRole('link');
}

/** Makes some requests wait, as on a slow network, until the function that it gives is called. */
export async function holdBack(where: Page | BrowserContext, addresses: string): Promise<() => void> {
  let release = () => {};
  const released = new Promise<void>((resolve) => {
    release = resolve;
  });
  await where.route(addresses, (route) => released.then(() => route.continue()));
  return release;
}
