import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { chunkings, damage, decodeOptions, encodeOptions, payloads } from './support/arbitraries.ts';
import { backends, bare, byScanner, node } from './support/backends.ts';
import { ascii, hexOf, inChunks, intoNewArray, noise, outcome } from './support/outcomes.ts';

describe.each(Object.keys(node.codecs))('%s', (name) => {
  const codec = node.codecs[name];
  const data = name === 'z85' ? payloads.map((bytes) => bytes.subarray(bytes.length % 4)) : payloads;
  const options = fc
    .tuple(encodeOptions, fc.boolean())
    .map(([layout, flag]) => ({
      ...layout,
      delimiters: flag,
      binary: flag,
      flavor: flag ? 'form' : 'component',
    }))
    .filter(({ separator }) => name !== 'quoted-printable' || separator !== ' ');

  test('decodes what it encodes, with the same options and within the announced sizes', async () => {
    await fc.assert(
      fc.property(data, options, (bytes, options) => {
        const text = codec.encode(bytes, options);
        expect(hexOf(codec.decode(text, { ...options, whitespace: 'ignore' }))).toBe(hexOf(bytes));
        expect(text.length).toBeLessThanOrEqual(codec.encodedLength(bytes.length, options));
        expect(bytes.length).toBeLessThanOrEqual(codec.maxDecodedLength(text.length));
      }),
    );
  });

  test('encodes the same in chunks, of bytes or of a string cut anywhere', async () => {
    const texts = fc.string({ unit: fc.constantFrom(...'a é日🦊\r\n', '\ud83e'), maxLength: 30 });
    await fc.assert(
      fc.property(
        fc.oneof(payloads, texts),
        options,
        chunkings,
        fc.boolean(),
        (input, layout, sizes, replace) => {
          const options = { ...layout, errors: replace ? 'replace' : 'throw' };
          const chunked = outcome(() => inChunks(codec.encoder(options), input, sizes).toString());
          expect(chunked).toEqual(outcome(() => codec.encode(input, options)));
        },
      ),
    );
  });

  test('gives one result or error for a text, on every backend and wherever chunks are cut', async () => {
    await fc.assert(
      fc.property(data, options, damage, decodeOptions, chunkings, (bytes, layout, spoil, rules, sizes) => {
        const text = spoil(codec.encode(bytes, layout));
        for (const options of [rules, { ...layout, mode: 'lenient', padding: undefined }]) {
          for (const input of [text, ascii(text)]) {
            const { bytes, error } = byScanner(name, input, options);
            const expected = error ? { error: error.toJSON() } : { hex: hexOf(bytes) };
            if (error) expect(error.offset + error.length).toBeLessThanOrEqual(input.length);
            const expectedText = error
              ? expected
              : outcome(() => bare.codecs[name].decodeText(input, options));
            for (const [, { codecs }] of backends) {
              expect(outcome(() => codecs[name].decode(input, options))).toEqual(expected);
              expect(outcome(() => intoNewArray(codecs[name], input, options))).toEqual(expected);
              expect(outcome(() => codecs[name].decodeText(input, options))).toEqual(expectedText);
              expect(outcome(() => inChunks(codecs[name].decoder(options), input, sizes))).toEqual(expected);
            }
            expect(hexOf(codec.tryDecode(input, options).bytes)).toBe(hexOf(bytes));
          }
        }
      }),
    );
  });

  test.each([0, 4, 48, 1000, 80_000])('gives plain arrays that own their memory, for %i bytes', (length) => {
    const bytes = noise(length);
    const text = codec.encode(bytes);
    const decoder = codec.decoder();
    const encoder = codec.encoder();
    const results = [
      codec.decode(text),
      codec.tryDecode(`${text}é`).bytes,
      decoder.push(text),
      decoder.end(),
    ];
    results.push(encoder.push(bytes), encoder.end());
    for (const result of results) {
      expect(Object.getPrototypeOf(result)).toBe(Uint8Array.prototype);
      expect(result.buffer.byteLength).toBe(result.length);
    }
    expect(new Set([bytes, ...results].map((result) => result.buffer)).size).toBe(results.length + 1);
  });

  test('gives the same results in an output buffer of any size, whatever it held before', async () => {
    const copying = (converter, outputBuffer) => {
      const take = (result) => {
        const copy = result.slice();
        outputBuffer.fill(0x55);
        return copy;
      };
      return { push: (chunk) => take(converter.push(chunk)), end: () => take(converter.end()) };
    };
    await fc.assert(
      fc.property(data, options, damage, chunkings, fc.nat(2000), (bytes, layout, spoil, sizes, size) => {
        const outputBuffer = Buffer.alloc(size + 3, 0x55).subarray(3);
        const options = { ...layout, whitespace: 'ignore' };
        const text = codec.encode(bytes, options);
        const encoder = copying(codec.encoder({ ...options, outputBuffer }), outputBuffer);
        expect(inChunks(encoder, bytes, sizes).toString()).toBe(text);
        const decoder = copying(codec.decoder({ ...options, outputBuffer }), outputBuffer);
        expect(outcome(() => inChunks(decoder, spoil(text), sizes))).toEqual(
          outcome(() => codec.decode(spoil(text), options)),
        );
      }),
    );
  });

  test('writes at the start of an output buffer, even if the chunk is in it', () => {
    const bytes = noise(6000);
    const outputBuffer = new Uint8Array(30_000);
    const convert = (converter, input) => {
      outputBuffer.set(input);
      const parts = [() => converter.push(outputBuffer.subarray(0, input.length)), () => converter.end()].map(
        (step) => {
          const result = step();
          expect(result.buffer).toBe(outputBuffer.buffer);
          expect(result.byteOffset).toBe(0);
          return result.slice();
        },
      );
      return Buffer.concat(parts);
    };
    const text = convert(codec.encoder({ outputBuffer }), bytes);
    expect(text.toString()).toBe(codec.encode(bytes));
    expect(hexOf(convert(codec.decoder({ outputBuffer }), text))).toBe(hexOf(bytes));
  });

  test('lets the caller reuse a chunk after pushing it', () => {
    const bytes = ascii('é = two\r\nbytes \n');
    const pushEach = (converter, input) => {
      const chunk = Buffer.alloc(1);
      return Buffer.concat([...[...input].map((byte) => converter.push(chunk.fill(byte))), converter.end()]);
    };
    const text = pushEach(codec.encoder(), bytes.subarray(1));
    expect(text.toString()).toBe(codec.encode(bytes.subarray(1)));
    expect(hexOf(pushEach(codec.decoder(), text))).toBe(hexOf(bytes.subarray(1)));
  });
});
