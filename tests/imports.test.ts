import { globSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';

const root = join(import.meta.dirname, '..');
const LIBRARIES = ['sextet', '@sextet/formats', '@sextet/inspect'];

const ALLOWED_SIBLINGS = {
  'packages/core': [],
  'packages/examples': [],
  'packages/formats': LIBRARIES.slice(0, 1),
  'packages/inspect': LIBRARIES.slice(0, 2),
  'packages/cli': LIBRARIES,
  'apps/docs': [...LIBRARIES, '@sextet/examples', '@sextet/bench'],
};

const manifestOf = (folder) => JSON.parse(readFileSync(join(root, folder, 'package.json'), 'utf8'));
const packageOf = (specifier) => /^(@[^/]+\/)?[^/]+/.exec(specifier)[0];

function importsOf(folder) {
  const files = globSync(join(root, folder, 'src/**/*.{ts,tsx,astro}')).filter(
    (file) => !file.endsWith('.test.ts'),
  );
  expect(files.length).toBeGreaterThan(0);
  return files.flatMap((file) =>
    ts
      .preProcessFile(readFileSync(file, 'utf8'))
      .importedFiles.map(({ fileName }) => ({ file, specifier: fileName })),
  );
}

test.each(Object.entries(ALLOWED_SIBLINGS))(
  '%s imports only %j, through their public exports',
  (folder, allowed) => {
    const wrong = importsOf(folder).filter(({ file, specifier }) =>
      specifier.startsWith('.')
        ? relative(join(root, folder), join(dirname(file), specifier)).startsWith('..')
        : /^@?sextet\b/.test(specifier) && !allowed.includes(packageOf(specifier)),
    );
    expect(wrong).toEqual([]);
  },
);

test.each(['core', 'formats', 'inspect', 'examples'])(
  '%s imports nothing of Node, and nothing undeclared',
  (name) => {
    const { dependencies = {} } = manifestOf(`packages/${name}`);
    const undeclared = importsOf(`packages/${name}`).filter(
      ({ specifier }) => !specifier.startsWith('.') && !(packageOf(specifier) in dependencies),
    );
    expect(undeclared).toEqual([]);
  },
);

test.each(['core', 'cli'])('%s installs with no dependencies', (name) => {
  expect(manifestOf(`packages/${name}`).dependencies).toBeUndefined();
});

test('the root package exports what the core does', () => {
  const { './package.json': _, ...core } = manifestOf('packages/core').exports;
  const moved = JSON.parse(JSON.stringify(core).replaceAll('./dist/', './packages/core/dist/'));
  expect(manifestOf('.').exports).toEqual({ ...moved, './package.json': './package.json' });
});
