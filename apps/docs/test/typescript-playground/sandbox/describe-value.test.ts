import { expect, it } from 'vitest';
import { describeValue } from '../../../src/typescript-playground/sandbox/describe-value.ts';

it.each([
  [Uint8Array.of(104, 105), 'Uint8Array [104, 105]'],
  [{ id: 2n ** 60n, 'a-b': [null, undefined] }, "{ id: 1152921504606846976n, 'a-b': [null, undefined] }"],
  ['\ufeffit\'s "a\u00a0b" \\"\n', String.raw`'\u{feff}it\'s "a\u{a0}b" \\"\n'`],
  [new Map([[1, new Date(0)]]), 'Map [[1, 1970-01-01T00:00:00.000Z]]'],
  [Object.create(null), '{}'],
  [Object.assign(new RangeError('Too far.'), { offset: 4 }), 'RangeError: Too far. { offset: 4 }'],
  [{ a: { b: 'x'.repeat(80) } }, `{\n  a: {\n    b: '${'x'.repeat(80)}'\n  }\n}`],
])('describes %o', (value, text) => {
  expect(describeValue(value)).toBe(text);
});

it('cuts a long array short', () => {
  expect(describeValue(new Uint8Array(1e6))).toBe(`Uint8Array [${'0, '.repeat(100)}…]`);
});

it('ends at a cycle', () => {
  const list: unknown[] = [];
  list.push(list);
  expect(describeValue(list)).toBe('[[Circular]]');
});
