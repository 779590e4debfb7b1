import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { damage, decodeOptions, encodeOptions, payloads } from './support/arbitraries.ts';
import { backends } from './support/backends.ts';
import { verdict } from './support/outcomes.ts';
import { ALPHABETS, decodeRadix, encodeRadix } from './support/reference.ts';

describe.each(backends)('on %s', (_, sextet) => {
  describe.each(Object.keys(ALPHABETS))('%s', (name) => {
    const codec = sextet[name];

    test('encodes as the reference does, to the length it announces', async () => {
      await fc.assert(
        fc.property(payloads, encodeOptions, (bytes, options) => {
          const expected = encodeRadix(name, bytes, options);
          expect(codec.encode(bytes, options)).toBe(expected);
          expect(codec.encodedLength(bytes.length, options)).toBe(expected.length);
        }),
      );
    });

    test('judges damaged text as the reference does, under any options', async () => {
      await fc.assert(
        fc.property(payloads, encodeOptions, damage, decodeOptions, (bytes, layout, spoil, options) => {
          const text = spoil(encodeRadix(name, bytes, layout));
          for (const rules of [undefined, { mode: 'forgiving' }, { mode: 'lenient' }, options]) {
            expect(verdict(() => codec.decode(text, rules))).toBe(decodeRadix(name, text, rules));
          }
        }),
      );
    });
  });
});
