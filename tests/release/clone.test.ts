// The slowest tests: each installs every build tool and builds the last commit.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { expect, test } from 'vitest';
import {
  documented,
  emptyFolder,
  expectLibraryAndCommand,
  NPM_MACHINES,
  root,
  run,
  userMachine,
} from './user-machine.ts';

/** Runs `npm start` until it serves the site, and gives the home page. */
async function servedHomePage(cwd, env, signal) {
  // In its own process group, so that the server stops with npm.
  const npm = spawn('npm start 2>&1', { cwd, env: { ...env, PORT: '0' }, shell: true, detached: true });
  const stop = () => npm.exitCode ?? npm.signalCode ?? process.kill(-npm.pid);
  signal.addEventListener('abort', stop);
  const closed = once(npm, 'close');
  let output = '';
  for await (const line of createInterface({ input: npm.stdout })) {
    output += `${line}\n`;
    const address = /http:\/\/127\.0\.0\.1:\d+/.exec(line)?.[0];
    if (!address) continue;
    try {
      return await (await fetch(address)).text();
    } finally {
      stop();
      await closed;
    }
  }
  throw new Error(`npm start ended without serving the site.\n${output}`);
}

test.concurrent("a fresh clone starts, tests and packs on npm 12, with the host's Node", async ({
  signal,
}) => {
  const { env, shellIn } = userMachine({ npm: 12, node: 'Node 24' });
  env.SITE_URL = 'https://example.com';
  const clone = emptyFolder();
  await run(`git clone --quiet "${root}" "${clone}"`);
  const shell = shellIn(clone);

  expect(await servedHomePage(clone, env, signal)).toContain(
    '<link rel="canonical" href="https://example.com/"',
  );
  expect(existsSync(join(clone, 'apps/docs/dist/sitemap-index.xml'))).toBe(true);
  // One file of each suite: the whole of both has already run in this checkout.
  const output = await shell('npm test -- tests/manifests.test.ts e2e/site/links.spec.ts');
  expect(output).toMatch(/Test Files.*1 passed.*links\.spec\.ts.*^\d+ passed, 0 failed$/ms);
  expect((await shell(documented('npm run tarballs'))).match(/\.tgz$/gm)).toHaveLength(5);

  expect(existsSync(join(clone, 'node_modules/.bin/node'))).toBe(false);
  expect(await shell('git status --porcelain')).toBe('');
});

test.concurrent.each(NPM_MACHINES)(
  'a git install with npm $npm on $node gives the library and the command',
  async (settings) => {
    const { shell } = userMachine(settings).project();
    await shell(documented('npm install --allow-git=root git+file:///path/to/clone'));
    await expectLibraryAndCommand(shell);
  },
);
