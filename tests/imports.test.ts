import { readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { betweenFolders, cyclesIn, importsOf, innerImportsOf, root } from './import-graph.ts';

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

test.each([...Object.keys(ALLOWED_SIBLINGS), 'packages/bench'])(
  '%s has no cycle between files or between folders',
  (folder) => {
    const imports = innerImportsOf(folder);
    expect([...cyclesIn(imports), ...cyclesIn(betweenFolders(imports))]).toEqual([]);
  },
);

test('a cycle is found between files, and between folders whose files have none', () => {
  const imports = [
    ['a/one.ts', 'b/one.ts'],
    ['b/two.ts', 'a/two.ts'],
  ];
  expect(cyclesIn(imports)).toEqual([]);
  expect(cyclesIn(betweenFolders(imports))).toEqual(['a -> b -> a']);
  expect(cyclesIn([...imports, ['b/one.ts', 'a/one.ts']])).toEqual(['a/one.ts -> b/one.ts -> a/one.ts']);
});

test("each of the inspector's folders imports only from those before it", () => {
  const order =
    'model text scoring payload compression repair locate detect layers documents scan encode-values stream'.split(
      ' ',
    );
  const upward = innerImportsOf('packages/inspect').filter((pair) => {
    const [from, to] = pair.map((path) => path.split('/')[0]);
    return (
      pair[0].includes('/') && from !== to && !(order.includes(to) && order.indexOf(to) < order.indexOf(from))
    );
  });
  expect(upward).toEqual([]);
});

test.each(['core', 'cli'])('%s installs with no dependencies', (name) => {
  expect(manifestOf(`packages/${name}`).dependencies).toBeUndefined();
});

test('the root package exports what the core does', () => {
  const { './package.json': _, ...core } = manifestOf('packages/core').exports;
  const moved = JSON.parse(JSON.stringify(core).replaceAll('./dist/', './packages/core/dist/'));
  expect(manifestOf('.').exports).toEqual({ ...moved, './package.json': './package.json' });
});
