// Installs the packages as a stranger would: in empty folders outside the checkout, on Node 20.
import { execSync } from 'node:child_process';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { runtimePath } from '../../scripts/runtimes.ts';

const root = join(import.meta.dirname, '../..');
const scratch = mkdtempSync(join(tmpdir(), 'sextet-install-'));
const PACKAGES = ['core', 'formats', 'inspect', 'cli', 'examples'];
const tarballs = {};
let strangersEnv;

function run(command, cwd, env) {
  try {
    return execSync(command, { cwd, env, encoding: 'utf8', stdio: 'pipe' });
  } catch (error) {
    throw new Error(`${command}\n${error.stdout}${error.stderr}`);
  }
}

function pack(folder) {
  const destination = mkdtempSync(join(scratch, 'pack-'));
  run(`npm pack --pack-destination "${destination}"`, folder);
  return join(destination, readdirSync(destination)[0]);
}

/** Makes an empty project, and gives a shell in it. */
function project(...specs) {
  const folder = mkdtempSync(join(scratch, 'project-'));
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  const shell = (command) => run(command, folder, strangersEnv);
  shell(`npm install --no-audit --no-fund ${specs.map((spec) => `"${spec}"`).join(' ')}`);
  return { folder, shell };
}

function expectCommand(shell, sextet) {
  expect(shell(`${sextet} encode -t "café 🦊"`)).toBe('Y2Fmw6kg8J+mig==\n');
  expect(shell(`${sextet} decode -t "Y2Fmw6kg8J%2Bmig=="`)).toBe('café 🦊');
}

function expectLibraryAndCommand({ shell }) {
  const script = `import { base64 } from 'sextet'; import { decodeText } from 'sextet/hex'; import 'sextet/stream';
    console.log(process.version.slice(0, 3), base64.encode(decodeText('6869')))`;
  expect(shell(`node --input-type=module -e "${script}"`)).toBe('v20 aGk=\n');
  expectCommand(shell, 'node_modules/.bin/sextet');
}

beforeAll(() => {
  const outside = process.env.PATH.split(delimiter).filter((folder) => !folder.includes('node_modules'));
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^npm_(package|lifecycle|config_(local_)?prefix)|^NODE$/.test(name),
  );
  // Only the program: its own folder can hold an npm and an OpenSSL too.
  const bin = join(scratch, 'bin');
  mkdirSync(bin);
  symlinkSync(runtimePath('Node 20'), join(bin, 'node'));
  strangersEnv = {
    ...Object.fromEntries(inherited),
    PATH: [bin, ...outside].join(delimiter),
  };
  for (const name of PACKAGES) tarballs[name] = pack(join(root, 'packages', name));
});

afterAll(() => rmSync(scratch, { recursive: true }));

describe.each(PACKAGES)('the tarball of %s', (name) => {
  test('holds a README, the licence and built files', () => {
    const files = run(`tar -tzf "${tarballs[name]}"`)
      .trim()
      .split('\n')
      .map((path) => path.replace('package/', ''));
    expect(files.filter((path) => !/^(dist|recipes)\//.test(path)).sort()).toEqual([
      'LICENSE',
      'README.md',
      'package.json',
    ]);
    expect(files.filter((path) => /(?<!\.d)\.ts$|\.test\./.test(path))).toEqual([]);
    expect(run(`tar -xzOf "${tarballs[name]}" package/LICENSE`)).toBe(
      readFileSync(join(root, 'LICENSE'), 'utf8'),
    );
  });

  test('satisfies publint, and has types that resolve', () => {
    expect(run(`publint run --strict "${tarballs[name]}"`, root)).toContain('All good');
    if (name !== 'cli') run(`attw "${tarballs[name]}" --profile esm-only`, root);
  });
});

describe('the five tarballs together', () => {
  let installed;
  beforeAll(() => {
    installed = project(...Object.values(tarballs));
    cpSync(join(import.meta.dirname, 'consumer'), installed.folder, { recursive: true });
  });

  const EXPECTED = 'aGk= 2 32 “hi” hi true\n';

  test('give the library and the command', () => expectLibraryAndCommand(installed));

  test('serve a strict TypeScript program', () => {
    run('tsc', installed.folder);
    expect(installed.shell('node out/main.js')).toBe(EXPECTED);
  });

  test('serve a Vite build', () => {
    run('vite build --outDir built', installed.folder);
    const entry = /src="\/(.+?\.js)"/.exec(
      readFileSync(join(installed.folder, 'built/index.html'), 'utf8'),
    )[1];
    expect(installed.shell(`node built/${entry}`)).toBe(EXPECTED);
  });
});

test('the root tarball gives the library and the command', () =>
  expectLibraryAndCommand(project(pack(root))));

test('a git install of the last commit gives the library and the command', () =>
  expectLibraryAndCommand(project(`git+${pathToFileURL(root)}`)));

test("the command's tarball installs globally", () => {
  const prefix = mkdtempSync(join(scratch, 'global-'));
  const shell = (command) => run(command, prefix, strangersEnv);
  shell(`npm install -g --no-audit --no-fund --prefix . "${tarballs.cli}"`);
  expectCommand(shell, 'bin/sextet');
  expect(shell('cat lib/node_modules/@sextet/cli/dist/THIRD-PARTY-NOTICES.txt')).toMatch(
    /^fflate .*Copyright/ms,
  );
});
