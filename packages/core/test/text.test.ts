import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { chunkings } from './support/arbitraries.ts';
import { backends } from './support/backends.ts';
import { bytesOf, hexOf, inChunks, outcome, verdict } from './support/outcomes.ts';

// The bytes at the edges of the ranges that UTF-8 and UTF-16 care about.
const EDGES = bytesOf('00417f808f909fa0bbbfc0c1c2d7d8dbdcdfe0edeff0f4f5feff');
const edgyBytes = fc
  .array(fc.constantFrom(...EDGES), { maxLength: 10 })
  .map((bytes) => Uint8Array.from(bytes));
const texts = fc.string({ unit: 'binary', maxLength: 60, size: 'max' });
const someBytes = fc.oneof(
  edgyBytes,
  texts.map((text) => Buffer.from(`\ufeff${text}`)),
);

describe.each(backends)('on %s', (_, sextet) => {
  describe.each([
    ['utf8', 'utf-8', (text) => Buffer.from(text)],
    ['utf16le', 'utf-16le', (text) => Buffer.from(text, 'utf16le')],
    ['utf16be', 'utf-16be', (text) => Buffer.from(text, 'utf16le').swap16()],
  ])('%s', (name, label, encodeByNode) => {
    const codec = sextet[name];

    test('encodes as Node does, and back', async () => {
      await fc.assert(
        fc.property(texts, fc.boolean(), (text, bom) => {
          const bytes = codec.encode(text, { bom });
          expect(hexOf(bytes)).toBe(hexOf(encodeByNode((bom ? '\ufeff' : '') + text)));
          expect(codec.decode(bytes, { bom: bom ? 'strip' : 'keep' })).toBe(text);
        }),
      );
    });

    test('refuses and replaces what TextDecoder does', async () => {
      await fc.assert(
        fc.property(someBytes, (bytes) => {
          const replaced = new TextDecoder(label, { ignoreBOM: true }).decode(bytes);
          expect(codec.decode(bytes, { errors: 'replace' })).toBe(replaced);
          const { text, error } = codec.tryDecode(bytes);
          expect(!error).toBe(encodeByNode(replaced).equals(bytes));
          expect(hexOf(encodeByNode(text))).toBe(hexOf(bytes.subarray(0, error?.offset)));
          if (error) expect(replaced[text.length]).toBe('\ufffd');
        }),
        { numRuns: 1000 },
      );
    });

    test('gives the same text or error in chunks', async () => {
      const options = fc.record({
        errors: fc.constantFrom('throw', 'replace'),
        bom: fc.constantFrom('keep', 'strip', 'reject'),
      });
      await fc.assert(
        fc.property(someBytes, options, chunkings, (bytes, options, sizes) => {
          const whole = outcome(() => codec.decode(bytes, options));
          expect(outcome(() => inChunks(codec.decoder(options), bytes, sizes))).toEqual(whole);
          expect(outcome(() => inChunks(codec.decoder(options), bytes, [1]))).toEqual(whole);
        }),
      );
    });

    test('finds a lone surrogate in short and long text, with or without a byte order mark', () => {
      for (const lead of ['🦊', '🦊'.repeat(50)]) {
        expect(verdict(() => codec.encode(`${lead}\udc00!`, { bom: true }))).toBe(
          `lone-surrogate@${lead.length}`,
        );
        expect(hexOf(codec.encode(`${lead}\ud800`, { errors: 'replace' }))).toBe(
          hexOf(encodeByNode(`${lead}\ufffd`)),
        );
      }
    });

    test('strips only the first byte order mark', () => {
      const decoder = codec.decoder({ bom: 'strip' });
      expect(inChunks(decoder, encodeByNode('\ufeff\ufeffa'), [1])).toBe('\ufeffa');
    });
  });

  test.each([
    ['41ff', 'invalid-byte', 1],
    ['4180', 'unexpected-continuation', 1],
    ['41e282', 'truncated-sequence', 2],
    ['41f09f41', 'truncated-sequence', 2],
    ['41c0af', 'overlong', 2],
    ['41e09fbf', 'overlong', 3],
    ['41eda080', 'surrogate', 3],
    ['41f4908080', 'out-of-range', 4],
  ])('UTF-8 %s is %s, underlined for %i bytes', (hex, code, length) => {
    expect(sextet.utf8.tryDecode(bytesOf(hex))).toMatchObject({
      text: 'A',
      error: { code, offset: 1, length },
    });
  });

  test('latin1 maps each byte to its own code point', () => {
    const bytes = new Uint8Array(256).map((_, byte) => byte);
    expect(sextet.latin1.decode(bytes, { bom: 'reject' })).toBe(String.fromCharCode(...bytes));
    expect(sextet.latin1.encode(String.fromCharCode(...bytes))).toEqual(bytes);
  });

  test('latin1 refuses or replaces what it cannot hold', () => {
    expect(outcome(() => sextet.latin1.encode('a🦊')).error).toMatchObject({
      code: 'unmappable',
      offset: 1,
      length: 2,
    });
    expect(verdict(() => sextet.latin1.encode('a\ud800'))).toBe('lone-surrogate@1');
    expect(hexOf(sextet.latin1.encode('€🦊é', { errors: 'replace' }))).toBe('3f3fe9');
    expect(() => sextet.latin1.encode('a', { bom: true })).toThrow(RangeError);
  });
});
