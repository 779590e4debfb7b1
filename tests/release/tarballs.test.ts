import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import {
  documented,
  emptyFolder,
  expectCommand,
  expectLibrary,
  expectLibraryAndCommand,
  NPM_MACHINES,
  root,
  run,
  userMachine,
  version,
} from './user-machine.ts';

const tarballOf = (name) =>
  join(root, 'tarballs', `sextet${name === 'core' ? '' : `-${name}`}-${version}.tgz`);

async function expectTypesToResolve(tarball) {
  expect(await run(`attw "${tarball}" --profile strict`)).toContain('No problems found');
}

beforeAll(() => run(documented('npm run tarballs')));

describe.concurrent.each(['core', 'formats', 'inspect', 'cli', 'examples'])('the tarball of %s', (name) => {
  const tarball = tarballOf(name);

  test('holds a README, the licence and built files', async () => {
    const files = (await run(`tar -tzf "${tarball}"`))
      .trim()
      .split('\n')
      .map((path) => path.replace('package/', ''));
    expect(files.filter((path) => !/^(bin|dist|recipes)\//.test(path)).sort()).toEqual([
      'LICENSE',
      'README.md',
      'package.json',
    ]);
    expect(files.filter((path) => /(?<!\.d)\.ts$|\.test\./.test(path))).toEqual([]);
    expect(await run(`tar -xzOf "${tarball}" package/LICENSE`)).toBe(
      readFileSync(join(root, 'LICENSE'), 'utf8'),
    );
  });

  test('satisfies publint, and has types under every resolution', async () => {
    expect(await run(`publint run --strict "${tarball}"`)).toContain('All good');
    if (name !== 'cli') await expectTypesToResolve(tarball);
  });
});

test.each([
  ['cli', 'pako', 'dist'],
  ['formats', '@exodus/bytes', 'dist/cjs'],
  ['inspect', 'pako', 'dist/cjs'],
])('the tarball of %s has the licence of %s, which is bundled in %s', async (name, dependency, folder) => {
  const notices = await run(`tar -xzOf "${tarballOf(name)}" package/${folder}/THIRD-PARTY-NOTICES.txt`);
  expect(notices).toMatch(new RegExp(`^${dependency} \\d.*Copyright`, 'ms'));
});

describe.concurrent.each(NPM_MACHINES)('npm $npm on $node installs', (settings) => {
  test('all five tarballs', async () => {
    const { shell } = userMachine(settings).project();
    await shell(documented('npm install /path/to/clone/tarballs/*.tgz'));
    await expectLibraryAndCommand(shell);
    const script = `import('@sextet/inspect').then(({ inspect }) => inspect('Y2Fmw6k%3D')).then(({ text }) => console.log(text))`;
    expect(await shell(`node -e "${script}"`)).toBe('café\n');
    const check = 'npx sextet-vectors check --codec z85 -- sextet decode --strict -c z85';
    expect(await shell(check)).toContain('The decoder is strict.');
  });

  test('the library alone', async () => {
    const { folder, shell } = userMachine(settings).project();
    await shell(documented('npm install /path/to/clone/tarballs/sextet-0.0.0.tgz'));
    await expectLibrary(shell);
    expect(readdirSync(join(folder, 'node_modules')).filter((name) => name[0] !== '.')).toEqual(['sextet']);
  });

  test('the command globally', async () => {
    const { globalFolder, shellIn } = userMachine(settings);
    const shell = shellIn(globalFolder);
    await shell(documented('npm install -g /path/to/clone/tarballs/sextet-cli-0.0.0.tgz'));
    await expectCommand(shell, 'bin/sextet');
    // These variables make one build of the bundled YAML parser print what it reads.
    const secret = "printf 'kind: Secret\\ndata:\\n  greeting: aGk=\\n'";
    expect(await shell(`${secret} | LOG_TOKENS=1 LOG_STREAM=1 bin/sextet decode --pick greeting`)).toBe('hi');
  });
});

test('the root tarball, which a git install makes, gives the library, its types and the command', async () => {
  const destination = emptyFolder();
  await run(`npm pack --pack-destination "${destination}"`);
  const tarball = join(destination, readdirSync(destination)[0]);
  const { shell } = userMachine({ npm: 11, node: 'Node 20' }).project();
  await shell(`npm install "${tarball}"`);
  await expectLibraryAndCommand(shell);
  await expectTypesToResolve(tarball);
});
