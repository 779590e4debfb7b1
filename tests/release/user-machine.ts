// A user's machine, as far as a test can make one: its own Node and npm, and folders outside the checkout.
import { exec } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, expect } from 'vitest';
import { fromNpm } from '../../scripts/npm-registry.mjs';
import { runtimePath } from '../../scripts/runtimes.ts';

export const root = join(import.meta.dirname, '../..');
export const { version } = JSON.parse(readFileSync(join(root, 'packages/core/package.json'), 'utf8'));

const NPM = { 10: '10.9.11', 11: '11.19.1', 12: '12.2.3' };
const INSTALLING_PAGE = readFileSync(join(root, 'apps/docs/src/content/docs/library/installing.mdx'), 'utf8');

const scratch = mkdtempSync(join(tmpdir(), 'sextet-install-'));
afterAll(() => rmSync(scratch, { recursive: true }));

export const emptyFolder = () => mkdtempSync(join(scratch, 'folder-'));

/** Gives a command's standard output. If it fails, the error holds all that it printed. */
export async function run(command, cwd = root, env = process.env) {
  try {
    return (await promisify(exec)(command, { cwd, env, maxBuffer: 2 ** 26 })).stdout;
  } catch (error) {
    throw new Error(`${command}\n${error.stdout}${error.stderr}`);
  }
}

/** `programs` gives shell scripts that hide the real programs of the same names. */
export function userMachine({ node, npm, programs = {} }) {
  // Only the programs are linked: Node's own folder can hold an npm and an OpenSSL too.
  const bin = emptyFolder();
  symlinkSync(runtimePath(node), join(bin, 'node'));
  symlinkSync(fromNpm('npm', NPM[npm], 'npm'), join(bin, 'npm'));
  for (const [name, script] of Object.entries(programs))
    writeFileSync(join(bin, name), `#!/bin/sh\n${script}\n`, { mode: 0o755 });

  const globalFolder = emptyFolder();
  mkdirSync(join(globalFolder, 'lib'));
  const outside = process.env.PATH.split(delimiter).filter((folder) => !folder.includes('node_modules'));
  const inherited = Object.entries(process.env).filter(
    ([name]) =>
      !/^npm_(package|lifecycle|config_(local_prefix|loglevel))|^(NODE|NODE_ENV|TEST)$|^VITEST/.test(name),
  );
  const env = {
    ...Object.fromEntries(inherited),
    PATH: [bin, join(globalFolder, 'bin'), ...outside].join(delimiter),
    npm_config_prefix: globalFolder,
    npm_config_prefer_offline: 'true',
    npm_config_audit: 'false',
  };
  const shellIn = (folder) => (command) => run(command, folder, env);

  function project() {
    const folder = emptyFolder();
    writeFileSync(join(folder, 'package.json'), '{ "private": true }');
    return { folder, shell: shellIn(folder) };
  }
  return { env, globalFolder, shellIn, project };
}

export const NO_MICROMAMBA = { micromamba: 'exit 127' };

/** Checks that the Installing page gives this command, and fills in the clone and the version. */
export function documented(command, clone = root) {
  expect(INSTALLING_PAGE.split('\n')).toContain(command);
  return command.replaceAll('/path/to/clone', clone).replaceAll('0.0.0', version);
}

export async function expectCommand(shell, sextet) {
  expect(await shell(`${sextet} encode -t "café 🦊"`)).toBe('Y2Fmw6kg8J+mig==\n');
  expect(await shell(`${sextet} decode -t "Y2Fmw6kg8J%2Bmig=="`)).toBe('café 🦊');
}

export async function expectLibrary(shell) {
  const print = "console.log(base64.encode(decodeText('6869')))";
  const imports = "import { base64 } from 'sextet'; import { decodeText } from 'sextet/hex'";
  const requires = "const { base64 } = require('sextet'), { decodeText } = require('sextet/hex')";
  expect(await shell(`node --input-type=module -e "${imports}; ${print}"`)).toBe('aGk=\n');
  expect(await shell(`node -e "${requires}; ${print}"`)).toBe('aGk=\n');
}

export async function expectLibraryAndCommand(shell) {
  await expectLibrary(shell);
  await expectCommand(shell, 'node_modules/.bin/sextet');
}

/** Each version of npm, on a Node that it supports. */
export const NPM_MACHINES = [
  { npm: 10, node: 'Node 20.5', programs: NO_MICROMAMBA },
  { npm: 11, node: 'Node 20' },
  { npm: 12, node: 'Node 26' },
];
