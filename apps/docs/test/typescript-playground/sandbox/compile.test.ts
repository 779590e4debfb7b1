import { expect, test } from 'vitest';
import { askDecoder, decoderIn } from '../../../src/typescript-playground/sandbox/ask-decoder.ts';
import { compile } from '../../../src/typescript-playground/sandbox/compile.ts';

async function run(code, inputs) {
  const results = [];
  const exports = {};
  await compile({ code, inputs })(() => ({ decode: () => 'imported' }), exports, {
    gave(line, value) {
      results.push([line, value]);
      return value;
    },
    threw: (line, error) => results.push([line, error.name]),
  });
  return { results, exports };
}

test.each([
  [
    '1 + 1; // => 2\n[3].length // => 1',
    [
      [1, 2],
      [2, 1],
    ],
  ],
  [
    'const a: number = 2; // => 2\na * a;\n// => 4',
    [
      [1, 2],
      [3, 4],
    ],
  ],
  ['[1];\n// => [\n//   1,\n// ]', [[4, [1]]]],
  [
    'null.a; // => throws\r\n7 // =>\r\n',
    [
      [1, 'TypeError'],
      [2, 7],
    ],
  ],
  ["'a; // => 1'; // => text", [[1, 'a; // => 1']]],
  [
    'for (const n of [1, 2]) n * 2; // =>',
    [
      [1, 2],
      [1, 4],
    ],
  ],
  ['if (0) 1; // =>\nelse 2; // =>', [[2, 2]]],
  [
    '[1].map((n) => {\n  const m = n + 1; // =>\n  return m;\n}); // =>',
    [
      [2, 2],
      [4, [2]],
    ],
  ],
  ["import { decode } from 'x';\nawait decode(); // =>", [[2, 'imported']]],
  ['// => nothing before it\n1;', []],
])('the results of %j are on their lines', async (code, expected) => {
  expect((await run(code)).results).toEqual(expected);
});

test.each([
  ['function decode(text) { return [text.length]; }', { bytes: Uint8Array.of(2) }],
  [
    'const decode = async () => Uint8Array.of(1, 2, 3).subarray(1) // no last newline',
    { bytes: Uint8Array.of(2, 3) },
  ],
  ['export default () => new ArrayBuffer(1)', { bytes: Uint8Array.of(0) }],
  ["import { decode } from 'x'", { text: 'imported' }],
  ["function decode() { throw new RangeError('No.'); }", { refusal: 'RangeError: No.' }],
  ['function decode() { undeclared = [1]; return undeclared; }', { bytes: Uint8Array.of(1) }],
  ['const decode = () => null', { refusal: 'it returned null' }],
  ['function decode() {}', { failure: expect.stringContaining('returned undefined') }],
  ['const decode = () => [1, -1]', { failure: expect.stringContaining('returned [1, -1]') }],
])('the decoder %j answers', async (code, expected) => {
  const { exports } = await run(code, []);
  expect(await askDecoder(decoderIn(exports), 'ab')).toEqual(expected);
});

test('a missing name is an error of the code, and no refusal', async () => {
  await expect(askDecoder(() => new Function('return missingName')(), '')).rejects.toThrow(ReferenceError);
});
