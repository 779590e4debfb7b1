// Users' programs and tools, in one project outside the checkout that has installed the five tarballs.
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { build } from 'esbuild';
import { beforeAll, describe, expect, test } from 'vitest';
import { withoutBlobs } from './portable.ts';
import { emptyFolder, root, run, userMachine } from './user-machine.ts';

// 5.7 is the oldest TypeScript that reads our declarations.
const TOOLS = 'jest@30.5.2 jest-environment-jsdom@30.5.2 typescript@5.7.3 @types/node@20.19.0';

const specifiers = ['core', 'formats', 'inspect', 'examples'].flatMap((folder) => {
  const { name, exports } = JSON.parse(readFileSync(join(root, 'packages', folder, 'package.json'), 'utf8'));
  return Object.keys(exports).flatMap((subpath) => (exports[subpath].types ? posix.join(name, subpath) : []));
});

let modules;
let commonJs;
let expected;
const on = (node, folder) => userMachine({ npm: 11, node }).shellIn(folder);

beforeAll(async () => {
  await run('npm run tarballs');
  const { folder, shell } = userMachine({ npm: 11, node: 'Node 20' }).project();
  await shell(`npm install --ignore-scripts "${root}"/tarballs/*.tgz ${TOOLS}`);
  cpSync(join(import.meta.dirname, 'consumers'), folder, { recursive: true });
  modules = join(folder, 'modules');
  commonJs = join(folder, 'commonjs');

  writeFileSync(join(commonJs, 'specifiers.json'), JSON.stringify(specifiers));
  await build({
    entryPoints: [join(import.meta.dirname, 'portable.ts')],
    outdir: commonJs,
    format: 'cjs',
    bundle: true,
    packages: 'external',
  });
  expected = JSON.parse(JSON.stringify(await withoutBlobs()));
});

describe.concurrent('ES modules', () => {
  const EXPECTED = 'aGk= 2 32 “hi” hi true\n';

  test('serve a strict TypeScript program', async () => {
    await run('tsc', modules);
    expect(await on('Node 20', modules)('node out/main.js')).toBe(EXPECTED);
  });

  test('serve a Vite build', async () => {
    await run('vite build --outDir built', modules);
    const [, entry] = /src="\/(.+?\.js)"/.exec(readFileSync(join(modules, 'built/index.html'), 'utf8'));
    expect(await on('Node 20', modules)(`node built/${entry}`)).toBe(EXPECTED);
  });

  test.each(['browser', 'node'])(
    'are all that a bundler for %s takes, also through require',
    async (platform) => {
      const { metafile } = await build({
        stdin: { contents: specifiers.map((name) => `require('${name}')`).join('\n'), resolveDir: commonJs },
        platform,
        bundle: true,
        write: false,
        metafile: true,
      });
      const files = Object.keys(metafile.inputs).filter((file) => /node_modules\/@?sextet\//.test(file));
      expect(files.length).toBeGreaterThan(specifiers.length);
      expect(files.filter((file) => file.includes('/dist/cjs/'))).toEqual([]);
    },
  );

  test('are what require gives from Node 20.19 on, so a program holds one copy', async () => {
    const script = "import('sextet').then(({ base64 }) => console.log(base64 === require('sextet').base64))";
    expect(await on('Node 20', commonJs)(`node -e "${script}"`)).toBe('true\n');
  });
});

describe.concurrent('CommonJS', () => {
  test.each(['node', 'jsdom'])('gives the same results and errors in Jest with %s', async (environment) => {
    const file = join(emptyFolder(), 'results.json');
    await on('Node 20', commonJs)(`RESULTS_FILE="${file}" ../node_modules/.bin/jest --env=${environment}`);
    expect(JSON.parse(readFileSync(file, 'utf8'))).toEqual(expected);
  });

  test('gives the same results and errors on a Node that cannot require an ES module', async () => {
    const script = "require('./portable.js').withoutBlobs().then(JSON.stringify).then(console.log)";
    expect(JSON.parse(await on('Node 20.5', commonJs)(`node -e "${script}"`))).toEqual(expected);
  });

  test('has every export of the ES modules', async () => {
    const namesBy = (load) =>
      on(
        'Node 20.5',
        commonJs,
      )(
        `node -e "(async () => { for (const name of require('./specifiers.json'))
          console.log(name, ...Object.keys(await ${load}(name)).sort()) })()"`,
      );
    expect(await namesBy('require')).toBe(await namesBy('import'));
  });

  test.each([
    ['node10', 'commonjs'],
    ['node16', 'node16'],
  ])('serves a TypeScript 5.7 program with %s resolution', async (resolution, module) => {
    const shell = on('Node 20.5', commonJs);
    await shell(
      `../node_modules/.bin/tsc --moduleResolution ${resolution} --module ${module} --outDir ${resolution}`,
    );
    expect(await shell(`node ${resolution}/main.js`)).toBe('6869 missing-padding あ hi true\n');
  });
});
