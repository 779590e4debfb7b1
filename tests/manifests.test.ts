import { existsSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import semver from 'semver';
import { expect, test } from 'vitest';
import { satisfies } from '../scripts/tools-node.mjs';

const root = join(import.meta.dirname, '..');
const read = (file) => JSON.parse(readFileSync(join(root, file), 'utf8'));
const installed = read('package-lock.json').packages;
const toolsRange = read('package.json').devEngines.runtime.version;

/** Finds a dependency in the lock file as Node would on disk. */
function locate(name, from) {
  const path = posix.join(from, 'node_modules', name);
  if (installed[path]) return installed[path].link ? installed[path].resolved : path;
  if (from === '.') throw new Error(`${name} is not in the lock file.`);
  return locate(name, posix.dirname(from));
}

function dependenciesOf(folder) {
  const found = new Set([folder]);
  for (const path of found)
    for (const name of Object.keys(installed[path].dependencies ?? {})) found.add(locate(name, path));
  return [...found];
}

const refusing = (range, paths) =>
  paths.filter((path) => !semver.subset(range, installed[path].engines?.node ?? '*'));

test.each(['core', 'formats', 'inspect', 'cli', 'examples'])(
  "the engines of %s allow no Node that its dependencies' do not",
  (name) => {
    const { engines } = read(`packages/${name}/package.json`);
    expect(refusing(engines.node, dependenciesOf(`packages/${name}`))).toEqual([]);
  },
);

test('every tool runs on every Node that setup accepts', () => {
  const required = Object.keys(installed).filter((path) => !installed[path].optional);
  expect(refusing(toolsRange, required)).toEqual([]);
});

test('setup reads that range as semver does', () => {
  for (const major of [9, 20, 21, 22, 23, 24, 25, 26, 100]) {
    for (const rest of ['0.0', '2.9', '10.99', '11.0', '23.3', '23.4', '23.10', '100.0']) {
      const version = `${major}.${rest}`;
      expect(satisfies(version, toolsRange), version).toBe(semver.satisfies(version, toolsRange));
    }
  }
  expect(satisfies('', toolsRange)).toBe(false);
});

test('no dependency is a copy of Node', () => {
  expect(Object.keys(installed).filter((path) => /node_modules\/node(-bin-setup)?$/.test(path))).toEqual([]);
});

test.each(['core', 'formats', 'inspect', 'examples'])(
  'each subpath of %s has the same, built forms',
  (name) => {
    const { exports } = read(`packages/${name}/package.json`);
    for (const subpath of Object.keys(exports).filter((subpath) => exports[subpath].types)) {
      const file = subpath === '.' ? 'index' : subpath.slice(2);
      // As text, since the order of conditions matters.
      const text = JSON.stringify(exports[subpath]);
      expect(text).toBe(JSON.stringify(exports['.']).replaceAll('/index.', `/${file}.`));
      const targets = text.match(/\.\/dist[^"]+/g);
      expect(targets.filter((target) => !existsSync(join(root, 'packages', name, target)))).toEqual([]);
    }
  },
);
