import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { observe } from '../../packages/core/test/support/standard-cases.ts';
import { reference } from '../../packages/core/test/support/standard-reference.ts';
import { evaluate } from '../../scripts/evaluate.ts';
import { cases } from './standard-methods.ts';

const run = async (host, subject) =>
  (await evaluate(host, join(import.meta.dirname, 'standard-methods.ts'), subject)).value;
const all = cases();

const readOf = (seen) => Number(/^read (\d+)/.exec(seen)?.[1]);
const afterRead = (seen) => seen.replace(/^read \d+/, '');

/** The ways in which the two `set` methods of Node 26 depart from the standard. There the standard decides. */
function isKnownDeparture({ method, text }, native, standard) {
  if (!method.startsWith('set')) return false;
  // At an error in a long text, they write more (Base64) or less (hex) than what came before it.
  if ([native, standard].every((seen) => seen.startsWith('SyntaxError'))) return text.length >= 32;
  if (method === 'setFromHex') return false;
  // It reads on after the target is full.
  if (readOf(standard) < text.length) return true;
  // It sometimes leaves white space at the end out of `read`.
  return afterRead(native) === afterRead(standard) && readOf(native) === text.trimEnd().length;
}

let native;
let expected;
beforeAll(async () => {
  native = await run('Node 26', 'methods');
  expected = all.map((one, index) => {
    const standard = observe(reference, one);
    return isKnownDeparture(one, native.seen[index], standard) ? standard : native.seen[index];
  });
});

test('the polyfill leaves the methods of Node 26 alone', () => {
  expect(native.isNative).toBe(true);
});

test.each([
  ['Node 20', 'methods'],
  ['Node 24', 'methods'],
  ['Node 26', 'functions'],
  ['Bun', 'functions'],
  ['Chromium', 'functions'],
  ['Firefox', 'functions'],
])("on %s, our %s give what Node 26's own give", async (host, subject) => {
  const { isNative, seen } = await run(host, subject);
  if (subject === 'methods') expect(isNative).toBe(false);
  expect(all.filter((_, index) => seen[index] !== expected[index]).slice(0, 3)).toEqual([]);
});
