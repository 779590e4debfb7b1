import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { expect, type Page, test } from '@playwright/test';

const PAGE = 'library/playground/';

const linkTo = (code: string) => `${PAGE}#code=1.${Buffer.from(code).toString('base64url')}`;
const playground = (page: Page) => page.getByRole('region', { name: 'Playground' });
const notice = (page: Page) => playground(page).getByRole('alert').first();
const status = (page: Page) => playground(page).locator('[data-run]');
const output = (page: Page) => page.getByRole('log', { name: 'Console' });
const button = (page: Page, name: string) => playground(page).getByRole('button', { name, exact: true });

async function open(page: Page, code: string) {
  await page.goto(linkTo(code));
  await expect(notice(page)).toContainText('came from the link');
}

/** With the page's clock held, a busy machine cannot push a run past the time limit. */
async function pressRun(page: Page) {
  await page.clock.setFixedTime(0);
  await page.clock.pauseAt(0);
  await button(page, 'Run').click();
}

async function run(page: Page, code: string) {
  await open(page, code);
  await pressRun(page);
}

test('the editor knows the real declarations, and runs what is typed', async ({ page }) => {
  const lines = [
    "import { encode } from 'sextet/base64';",
    "import { jwt } from '@sextet/formats';",
    "const length: string = await Promise.resolve(encode('a', { wrap: 'wide' }));",
    'console.log(length, jwt.parse, Blob);',
  ];
  await open(page, lines.join('\n'));
  const editor = playground(page).locator('.monaco-editor').first();
  await expect(editor.locator('.squiggly-error')).toHaveCount(1);

  await editor.click();
  await page.keyboard.press('ControlOrMeta+A');
  await page.keyboard.insertText(
    "import { base64 } from 'sextet';\nconsole.log(base64.encode('a'));\nbase64",
  );
  await page.keyboard.type('.tryD');
  await expect(page.locator('.suggest-widget')).toContainText('tryDecode');
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(output(page)).toHaveText('YQ==');
});

test.describe('with the plain text area', () => {
  test.use({ hasTouch: true, isMobile: true });

  test('a link loads its code and does not run it', async ({ page }) => {
    const requests: string[] = [];
    page.on('request', (request) => requests.push(request.url()));
    await open(page, "console.log('<b>ran</b>')");
    await expect(page.getByLabel('TypeScript code')).toHaveValue("console.log('<b>ran</b>')");
    await expect(status(page)).toHaveText('Not run yet');
    expect(requests.filter((url) => /typescript-(runtime|sandbox)/.test(url))).toEqual([]);

    await pressRun(page);
    await expect(output(page)).toHaveText('<b>ran</b>');
  });

  test('a damaged link leaves a working page, on which every example runs', async ({ page }) => {
    await page.goto(`${PAGE}#code=1.Zm9vY`);
    await expect(notice(page)).toContainText('damaged');
    const examples = {
      'Text and bytes': Buffer.from('café 🦊').toString('base64'),
      'Handle an error': 'invalid-character { line: 2, column: 3 }',
      'Chunks and blobs': '700000 bytes became 933336',
      Formats: "{ sub: 'demo' }",
      'Repair a paste': 'seven green kettles',
    };
    await expect(playground(page).locator('option:not([hidden])')).toHaveText(Object.keys(examples));
    for (const [label, printed] of Object.entries(examples)) {
      await page.getByRole('combobox', { name: 'Example' }).selectOption({ label });
      await pressRun(page);
      await expect(status(page)).toContainText('Finished');
      await expect(output(page)).toContainText(printed);
    }
  });

  test('the copied link holds the edited code', async ({ page, context, baseURL }) => {
    await context.grantPermissions(['clipboard-read', 'clipboard-write']);
    await open(page, '');
    await page.getByLabel('TypeScript code').fill('// café 🦊');
    await button(page, 'Copy link').click();
    await expect(notice(page)).toContainText('Link copied');
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(baseURL + linkTo('// café 🦊'));
  });

  test('an error is shown with its line', async ({ page }) => {
    await run(page, "import { hex } from 'sextet';\n\nhex.decode('abc');");
    await expect(output(page)).toContainText(/Uncaught CodecError.*invalid-length.*at line 3/s);
    await expect(status(page)).toHaveText('Ended with an error');

    await page.getByLabel('TypeScript code').fill("setTimeout(() => { throw new Error('late'); });");
    await pressRun(page);
    await expect(output(page)).toContainText('Uncaught Error: late');
  });

  test('edited code outlasts a reload and Back, but does not replace the code of a link', async ({
    page,
  }) => {
    const code = page.getByLabel('TypeScript code');
    await open(page, '// linked');
    await code.fill('// edited');
    await page.reload();
    await expect(code).toHaveValue('// edited');
    await page.goto('library/limits/');
    await page.goBack();
    await expect(code).toHaveValue('// edited');

    await page.goto('library/limits/');
    await open(page, '// linked');
    await expect(code).toHaveValue('// linked');
  });

  test('Stop is offered for as long as a timer is running', async ({ page }) => {
    await run(page, "setInterval(() => console.log('tick'), 20);");
    await expect(output(page)).toContainText('tick');
    await button(page, 'Stop').click();
    await expect.poll(() => page.workers()).toEqual([]);

    await page.getByLabel('TypeScript code').fill(`
      clearTimeout(setTimeout(() => {}, 1e6));
      const id = setInterval(() => { clearInterval(id); console.log('last'); }, 200);`);
    await pressRun(page);
    await expect(status(page)).toContainText('Finished');
    expect(await output(page).innerText()).toBe('last');
  });

  test('an endless loop is stopped on request, or else at the time limit', async ({ page }) => {
    await run(page, 'for (let i = 0; ; i++) console.log(i);');
    await expect(output(page)).toContainText('Output past 500 lines');
    expect(page.workers()).toHaveLength(1);
    await button(page, 'Stop').click();
    await expect(status(page)).toHaveText('Stopped');
    await expect.poll(() => page.workers()).toEqual([]);

    await pressRun(page);
    await expect(output(page)).toContainText('Output past 500 lines');
    await page.clock.runFor(4999);
    await expect(status(page)).toHaveText('Running…');
    await page.clock.runFor(1);
    await expect(status(page)).toHaveText('Stopped at the limit of 5 seconds');
    await expect.poll(() => page.workers()).toEqual([]);
  });

  test('the code has no network and no origin', async ({ page }) => {
    const server = createServer((_, response) => {
      response
        .writeHead(200, { 'Access-Control-Allow-Origin': '*', 'Content-Type': 'text/javascript' })
        .end();
    }).listen(0, '127.0.0.1');
    await once(server, 'listening');
    let connections = 0;
    server.on('connection', () => connections++);
    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;

    try {
      await run(
        page,
        `const url = '${url}';
        const opened = (source) => new Promise((onopen, onerror) => Object.assign(source, { onopen, onerror }));
        const attempts = await Promise.allSettled([
          () => fetch(url, { mode: 'no-cors' }),
          () => importScripts(url),
          () => eval('import(url)'),
          () => opened(new WebSocket(url.replace('http', 'ws'))),
          () => opened(new EventSource(url)),
        ].map(async (attempt) => attempt()));
        console.log(origin, ...attempts.map(({ status }) => status));`,
      );
      await expect(output(page)).toHaveText(`null${' rejected'.repeat(5)}`);
      expect(connections).toBe(0);

      // The server would have counted a request.
      await page.goto(url);
      expect(connections).toBeGreaterThan(0);
    } finally {
      server.close().closeAllConnections();
    }
  });
});
