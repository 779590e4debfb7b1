import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { observe } from '../../packages/core/test/support/standard-cases.ts';
import { reference } from '../../packages/core/test/support/standard-reference.ts';
import { evaluate } from '../../scripts/evaluate.ts';
import { cases } from './standard-methods.ts';

const run = async (host, subject) =>
  (await evaluate(host, join(import.meta.dirname, 'standard-methods.ts'), subject)).value;
const all = cases();

/** The two ways in which Node 26 departs from the standard. There the standard decides. */
function isKnownDeparture({ method, text }, native, standard) {
  // It reads on after the target is full.
  if (method === 'setFromBase64') return Number(/^read (\d+)/.exec(standard)?.[1]) < text.length;
  // In long hex it throws without having written all the bytes before the bad character.
  return (
    method === 'setFromHex' &&
    text.length >= 32 &&
    [native, standard].every((one) => one.startsWith('SyntaxError'))
  );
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
