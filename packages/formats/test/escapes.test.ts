import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { escapes } from '../src/index.ts';
import { bytesOf, errorOf, hexOf } from './support.ts';

test.each([
  [String.raw`\x00\xfF1`, '00ff31'],
  [String.raw`\0\18\1011`, '0001384131'],
  [String.raw`\t\n\r\\x41\"`, '090a0d5c78343122'],
  [String.raw`é\x21é`, 'c3a921c3a9'],
  [String.raw`\u00e9\ud83d\ude00\u{1F600}\U0001f600`, 'c3a9f09f9880f09f9880f09f9880'],
])('%s is %s', (text, hex) => {
  expect(hexOf(escapes.decode(text))).toBe(hex);
});

test.each([
  ['ab\\', 'invalid-escape', 2],
  ['ab\\xg0', 'invalid-escape', 2],
  ['ab\\400', 'invalid-escape', 2],
  ['C:\\Users', 'invalid-escape', 2],
  ['ab\\ud83d', 'invalid-escape', 2],
  ['ab\\u{110000}', 'invalid-escape', 2],
  ['\\n é\ud800', 'lone-surrogate', 4],
])('%j is refused as %s at %i', (text, code, offset) => {
  expect(errorOf(() => escapes.decode(text))).toMatchObject({ code, offset });
});

test('bytes are written as Python and as git write them', () => {
  const bytes = bytesOf('é\t\\ 1\x7f');
  expect(escapes.encode(bytes)).toBe(String.raw`\xc3\xa9\t\\ 1\x7f`);
  expect(escapes.encode(bytes, { style: 'octal' })).toBe(String.raw`\303\251\t\\ 1\177`);
});

test('what is written is printable ASCII and reads back', async () => {
  await fc.assert(
    fc.property(fc.uint8Array(), fc.constantFrom('hex', 'octal'), (bytes, style) => {
      const text = escapes.encode(bytes, { style });
      expect(text).toMatch(/^[ -~]*$/);
      expect(escapes.decode(text)).toEqual(bytes);
    }),
  );
});
