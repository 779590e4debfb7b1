import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ascii85, base58, percent, quotedPrintable, z85 } from '../src/index.ts';
import { payloads } from './support/arbitraries.ts';
import { hexOf, noise, verdict } from './support/outcomes.ts';
import { encodeAscii85, encodeBase58 } from './support/reference.ts';

describe('Base58', () => {
  test('encodes as long division does', async () => {
    await fc.assert(fc.property(payloads, (bytes) => base58.encode(bytes) === encodeBase58(bytes)));
  });

  test('keeps runs of zero digits inside the number', () => {
    for (const zeros of [8, 9, 17, 18, 36, 300]) {
      const text = `2${'1'.repeat(zeros)}`;
      expect(BigInt(`0x${hexOf(base58.decode(text))}`)).toBe(58n ** BigInt(zeros));
      expect(base58.encode(base58.decode(text))).toBe(text);
    }
  });

  test('takes 1 MiB of bytes and refuses one more, in either direction', () => {
    const limit = 2 ** 20;
    expect(base58.encode(new Uint8Array(limit)) === '1'.repeat(limit)).toBe(true);
    expect(base58.decode('1'.repeat(limit))).toHaveLength(limit);
    expect(verdict(() => base58.encode(noise(limit + 1)))).toBe('too-large@0');
    // The last two digits make 3363, which takes two bytes.
    for (const text of ['1'.repeat(limit + 1), `${'1'.repeat(limit - 1)}zz`, 'z'.repeat(1_500_000)]) {
      expect(verdict(() => base58.decode(text))).toBe('too-large@0');
    }
  });

  test('refuses an oversized stream before its end', () => {
    const encoder = base58.encoder();
    encoder.push(noise(2 ** 20));
    expect(verdict(() => encoder.push(noise(1)))).toBe('too-large@0');
  });
});

describe('Base85', () => {
  test('Ascii85 encodes as the reference does', async () => {
    await fc.assert(fc.property(payloads, (bytes) => ascii85.encode(bytes) === encodeAscii85(bytes)));
  });

  test('wrapping splits no delimiter and keeps the width', async () => {
    await fc.assert(
      fc.property(payloads, fc.integer({ min: 1, max: 9 }), (bytes, wrap) => {
        const text = ascii85.encode(bytes, { delimiters: true, wrap });
        expect(text).toMatch(/^<~.*~>$/s);
        expect(text.split('\n').every((line) => line && line.length <= Math.max(wrap, 2))).toBe(true);
      }),
    );
  });

  test.each([
    ['s8W-!', {}, 'ffffffff'],
    ['!!!!!s8W-"', {}, 'overflow@5'],
    ['!!z!!', { foreign: 'ignore' }, 'invalid-character@2'],
    ['z!', {}, 'invalid-length@1'],
    ['<~z~>', {}, 'invalid-character@1'],
    ['z', { delimiters: true }, 'invalid-character@0'],
    ['<~z', { delimiters: true }, 'malformed@3'],
    ['<~z~>z', { delimiters: true }, 'invalid-character@5'],
    [' <~z\n~>\n', { delimiters: true, mode: 'forgiving' }, '00000000'],
  ])('Ascii85 %j with %j gives %s', (text, options, expected) => {
    expect(verdict(() => ascii85.decode(text, options))).toBe(expected);
  });

  test('Z85 takes whole groups only', () => {
    expect(verdict(() => z85.encode('é!'))).toBe('invalid-length@2');
    expect(verdict(() => z85.decode('HelloWor', { mode: 'lenient' }))).toBe('invalid-length@7');
  });
});

describe('percent', () => {
  test('escapes as encodeURIComponent and URLSearchParams do', async () => {
    await fc.assert(
      fc.property(fc.oneof(fc.string({ unit: 'binary-ascii' }), fc.string({ unit: 'binary' })), (text) => {
        expect(percent.encode(text)).toBe(encodeURIComponent(text));
        expect(`=${percent.encode(text, { flavor: 'form' })}`).toBe(
          String(new URLSearchParams({ '': text })),
        );
      }),
    );
  });

  test.each([
    ['a+b', { flavor: 'form' }, '612062'],
    ['a+b', { mode: 'forgiving' }, '612b62'],
    ['a b', { flavor: 'form' }, 'invalid-character@1'],
    ['\0', {}, 'invalid-character@0'],
    ['%c3%A9', {}, 'c3a9'],
    ['é🦊', { mode: 'forgiving' }, 'c3a9f09fa68a'],
    ['a\ud800', { mode: 'lenient' }, 'lone-surrogate@1'],
    ['a%4', { mode: 'forgiving' }, 'invalid-escape@1'],
    ['%%41%', { mode: 'lenient' }, '254125'],
  ])('%j with %j gives %s', (text, options, expected) => {
    expect(verdict(() => percent.decode(text, options))).toBe(expected);
  });
});

describe('quoted-printable', () => {
  test("writes only lines that RFC 2045's grammar allows", async () => {
    await fc.assert(
      fc.property(payloads, fc.boolean(), fc.boolean(), (bytes, binary, finalNewline) => {
        for (const line of quotedPrintable.encode(bytes, { binary, finalNewline }).split(/\r?\n/)) {
          expect(line).toMatch(/^([\t -<>-~]|=[0-9A-F]{2})*=?(?<![\t ])$/);
          expect(line.length).toBeLessThanOrEqual(76);
        }
      }),
    );
  });

  test.each([
    ['a'.repeat(76), {}, 'a'.repeat(76)],
    ['a'.repeat(77), {}, `${'a'.repeat(75)}=\r\naa`],
    [`${'a'.repeat(73)}=a`, { separator: '\n' }, `${'a'.repeat(73)}=\n=3Da`],
    ['a \r\nb\t\nc\rd ', {}, 'a=20\r\nb=09\nc=0Dd=20'],
    ['a\r\n', { binary: true }, 'a=0D=0A'],
    ['a', { finalNewline: true }, 'a=\r\n'],
    ['a\n', { finalNewline: true }, 'a\n'],
  ])('encodes %j with %j', (text, options, expected) => {
    expect(quotedPrintable.encode(text, options)).toBe(expected);
  });

  test.each([
    ['a \r\nb', 'strict', 'invalid-character@1'],
    ['a \r\nb', 'forgiving', '61200d0a62'],
    ['a\rb', 'strict', 'invalid-character@1'],
    ['a= \t\r\nb', 'strict', 'invalid-escape@1'],
    ['a= \t\r\nb', 'forgiving', '6162'],
    ['=3d', 'strict', 'invalid-escape@0'],
    ['=3d', 'forgiving', '3d'],
    ['a=', 'forgiving', 'invalid-escape@1'],
    ['a= b=', 'lenient', '613d20623d'],
  ])('decodes %j in %s mode to %s', (text, mode, expected) => {
    expect(verdict(() => quotedPrintable.decode(text, { mode }))).toBe(expected);
  });
});
