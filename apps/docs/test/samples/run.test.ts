import { describe, expect, it } from 'vitest';
import { docCommentSamples, fencedSamples } from './find.ts';
import { runSample } from './run.ts';

describe('a sample', () => {
  it.each([
    '1 + 1 // => 2',
    'const sum: number = 1 + 1; // => 2\nsum * 2;\n// => 4',
    'Uint8Array.of(1, 2); // => Uint8Array [1, 2]',
    "'Uint8Array [1] ... }'; // => 'Uint8Array [1] ... }'",
    '({ a: [{ b: 1, c: 2 }], d: 3 }); // => { a: [{ b: 1, ... }], ... }',
    '[1, 2];\n// => [\n//   1, 2,\n// ]',
    "import { basename as name } from 'node:path';\nname('a/b'); // => 'b'",
    "atob('!'); // => throws InvalidCharacterError",
    "await Promise.reject(new RangeError('Too far.')); // => throws RangeError: Too far.",
    'await Promise.reject(Object.assign(new Error(), { a: 1, b: 2 })); // => throws Error { a: 1 }',
  ])('passes when true: %j', (code) => runSample(code, {}));

  it.each([
    ['1 + 1 // => 3', /to deeply equal 3/],
    ['Uint8Array.of(1); // => [1]', /to deeply equal/],
    ['({ a: 1, b: 2 }); // => { a: 1 }', /to deeply equal/],
    ['({ a: 1, b: 2 }); // => { a: 2, ... }', /to deeply equal/],
    ['Promise.resolve(1); // => 1', /to deeply equal 1/],
    ['1; // => throws Error', /instead of rejecting/],
    ["atob('!'); // => throws RangeError", /to match object/],
    ["await Promise.reject(new Error('a')); // => throws Error: b", /to match object/],
    ['await Promise.reject(new Error()); // => throws Error { a: 1 }', /to deeply equal/],
    ['if (Math.PI < 3) {\n  1; // => 1\n}', /claims that were reached/],
    ["import { nothing } from 'node:path';", /no export nothing/],
    ['placeholder;', /placeholder is not defined/],
  ])('fails when false: %j', (code, reason) => expect(runSample(code, {})).rejects.toThrow(reason));
});

describe('samples are found', () => {
  it('in script fences, also indented ones, and in no others', () => {
    const markdown = '```sh\nls\n```\n\n```js title="a"\n1\n```\n- item\n  ```ts\n  2\n  ```\n';
    expect(fencedSamples(markdown)).toEqual([
      { line: 5, code: '1\n' },
      { line: 9, code: '2\n' },
    ]);
  });

  it('in each @example, up to the next tag', () => {
    const source = '\n/**\n * Text.\n * @example\n * a\n * b\n * @throws Never.\n * @example c\n */';
    expect(docCommentSamples(source).map(({ line, code }) => [line, code.trim()])).toEqual([
      [4, 'a\nb'],
      [8, 'c'],
    ]);
  });
});
