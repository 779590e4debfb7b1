// Which Node the tools run on. A copy of the scripts with no dependencies to install keeps this quick.
import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { hasMicromamba } from '../../scripts/conda-forge.mjs';
import { NO_MICROMAMBA, root, userMachine } from './user-machine.ts';

const { devEngines, scripts } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

async function setUp(settings) {
  const { folder, shell } = userMachine({ npm: 11, ...settings }).project();
  cpSync(join(root, 'scripts'), join(folder, 'scripts'), { recursive: true });
  mkdirSync(join(folder, 'node_modules'));
  const manifest = { devEngines, scripts: { setup: scripts.setup, which: 'node -p process.execPath' } };
  writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest));
  const said = await shell('npm run -s setup 2>&1');
  return { folder, shell, said, node: await shell('npm run -s which') };
}

test.each(['Node 24', 'Node 26'])('%s on the host is used, and no other is fetched', async (node) => {
  const { folder, said } = await setUp({ node });
  expect(said).not.toContain('Node');
  expect(existsSync(join(folder, 'node_modules/.cache'))).toBe(false);
});

test.skipIf(!hasMicromamba())("Node 20 with micromamba gets conda-forge's build", async () => {
  const { folder, said, node } = await setUp({ node: 'Node 20' });
  expect(said).toMatch(/this is Node 20\..*conda-forge's build of Node 24\./s);
  expect(node).toContain(join(folder, 'node_modules/.cache/conda-forge'));
});

test('Node 20 alone gets the copy on npm, is told so once, and gives it up for a newer host', async () => {
  const { folder, shell, said, node } = await setUp({ node: 'Node 20', programs: NO_MICROMAMBA });
  expect(said).toMatch(/micromamba is not installed.*from npm.*third party/s);
  expect(node).toContain(join(folder, 'node_modules/.cache/npm-programs'));
  expect(await shell('npm run -s setup 2>&1')).toBe('');

  const upgraded = userMachine({ npm: 11, node: 'Node 26' }).shellIn(folder);
  await upgraded('npm run -s setup');
  expect(await upgraded('npm run -s which')).not.toContain(folder);
});

test('when micromamba fails, its error is shown and the copy on npm is used', async () => {
  const micromamba = '[ "$1" = --version ] || { echo "No such package" >&2; exit 1; }';
  const { said, node } = await setUp({ node: 'Node 20', programs: { micromamba } });
  expect(said).toMatch(/micromamba could not install Node.*No such package.*from npm/s);
  expect(node).toContain('npm-programs');
});
