import { describe, expect, test } from 'vitest';
import { backends, node } from './support/backends.ts';
import { hexOf, verdict } from './support/outcomes.ts';
import { ALPHABETS, decodeRadix } from './support/reference.ts';

const SYMBOLS = [...ALPHABETS.base64.symbols];
const extend = (texts) => texts.flatMap((text) => SYMBOLS.map((symbol) => text + symbol));
const twoSymbols = extend(SYMBOLS);

describe.each([
  ['two', twoSymbols.map((text) => `${text}==`), 2 ** 8],
  ['three', extend(twoSymbols).map((text) => `${text}=`), 2 ** 16],
])('of all %s-symbol endings', (_, endings, payloadCount) => {
  test('strict mode accepts just the one that an encoder writes for each payload', () => {
    // Making a stack trace for each refusal would take most of the time.
    const { stackTraceLimit } = Error;
    Error.stackTraceLimit = 0;
    const verdicts = endings.map((text) => verdict(() => node.base64.decode(text)));
    Error.stackTraceLimit = stackTraceLimit;

    const wrong = endings.filter((text, index) => {
      const bytes = Buffer.from(text, 'base64');
      const expected =
        bytes.toString('base64') === text ? hexOf(bytes) : `trailing-bits@${text.indexOf('=') - 1}`;
      return verdicts[index] !== expected;
    });
    expect(wrong).toEqual([]);
    expect(verdicts.filter((result) => !result.includes('@'))).toHaveLength(payloadCount);
  });

  test('forgiving mode reads each as atob does, on the fast path and in the scanner', () => {
    const options = { mode: 'forgiving' };
    const wrong = endings.filter((text) => {
      const results = [node.base64.decode(text, options), node.base64.tryDecode(text, options).bytes];
      return results.some((bytes) => String.fromCharCode(...bytes) !== atob(text));
    });
    expect(wrong).toEqual([]);
  });
});

describe.each(backends)('on %s', (_, sextet) => {
  test.each(Object.keys(ALPHABETS))(
    '%s judges every count of symbols and padding as the reference does',
    (name) => {
      const { symbols, group } = ALPHABETS[name];
      for (const padding of [true, false, 'optional', 'any']) {
        for (const lead of [0, 320]) {
          for (let count = 0; count <= group; count++) {
            for (let pads = 0; pads <= group; pads++) {
              const text = symbols[0].repeat(lead + count) + '='.repeat(pads);
              expect(verdict(() => sextet[name].decode(text, { padding }))).toBe(
                decodeRadix(name, text, { padding }),
              );
            }
          }
        }
      }
    },
  );
});
