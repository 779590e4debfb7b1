import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { observe } from '../../packages/core/test/support/standard-cases.ts';
import { reference } from '../../packages/core/test/support/standard-reference.ts';
import { evaluate } from '../../scripts/evaluate.ts';
import { cases } from './standard-methods.ts';

const run = async (host, subject) =>
  (await evaluate(host, join(import.meta.dirname, 'standard-methods.ts'), subject)).value;
const all = cases();

let native;
let expected;
let overruled;
beforeAll(async () => {
  native = await run('Node 26', 'methods');
  // Where Node 26 departs from the standard, the standard decides.
  expected = all.map((one) => observe(reference, one));
  overruled = all.flatMap((one, index) =>
    native.seen[index] === expected[index]
      ? []
      : [{ ...one, native: native.seen[index], standard: expected[index] }],
  );
});

test('Node 26 keeps its own methods, and they differ from the standard only after a full target', () => {
  expect(native.isNative).toBe(true);
  const stopsEarly = ({ method, text, standard }) =>
    method === 'setFromBase64' && Number(/^read (\d+)/.exec(standard)?.[1]) < text.length;
  console.log(
    overruled.length,
    overruled
      .filter((o) => o.text.length < 14)
      .slice(0, 40)
      .map((o) => JSON.stringify(o))
      .join('\n'),
  );
  expect(
    overruled
      .filter((one) => !stopsEarly(one))
      .filter((o) => o.text.length < 50)
      .slice(0, 13),
  ).toEqual([]);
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
