// Runs test262's tests of the six methods against the built polyfill, on a Node that lacks them.
import { execFileSync } from 'node:child_process';
import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { runtimePath } from '../../../scripts/runtimes.ts';

const folder = process.env.SEXTET_TEST262;
const POLYFILL = new URL('../dist/polyfill.js', import.meta.url).href;
const HOST = 'var $262 = { detachArrayBuffer: (buffer) => structuredClone(buffer, { transfer: [buffer] }) };';

const read = (path) => readFileSync(join(folder, path), 'utf8');
const listed = (key, source) => new RegExp(`^${key}: \\[(.*)\\]`, 'm').exec(source)?.[1].split(', ') ?? [];

describe.runIf(folder)('test262, on Node 20', () => {
  const paths = folder
    ? globSync('test/built-ins/Uint8Array/{,prototype/}*{Base64,Hex}/*.js', { cwd: folder })
    : [];

  test('has tests for all six methods', () => {
    expect(new Set(paths.map((path) => path.split(/[\\/]/).at(-2))).size).toBe(6);
  });

  test.for(paths)('%s', (path, { skip }) => {
    const source = read(path);
    skip(
      listed('features', source).includes('immutable-arraybuffer'),
      'Node 20 has no immutable ArrayBuffer',
    );
    const harness = ['assert.js', 'sta.js', ...listed('includes', source)].map((name) =>
      read(`harness/${name}`),
    );
    for (const prologue of ['', '"use strict";']) {
      const input = [prologue, HOST, ...harness, source].join('\n');
      const script = "vm.runInThisContext(fs.readFileSync(0, 'utf8')); console.log('passed')";
      const output = execFileSync(runtimePath('Node 20'), ['--import', POLYFILL, '-e', script], { input });
      expect(output.toString().trim()).toBe('passed');
    }
  });
});
