import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { charset } from '../src/index.ts';
import { bytesOf, errorOf, hexOf } from './support.ts';

const fromHex = (hex) => bytesOf(hex, 'hex');

describe('decode and encode', () => {
  // The bytes are Python's.
  test.each([
    ['utf-16', 'a😀', '61003dd800de'],
    ['UTF-16BE', 'é', '00e9'],
    ['sjis', 'aあｱ', '6182a0b1'],
    ['euc-jp', '日本', 'c6fccbdc'],
    ['iso-2022-jp', 'aあい', '611b2442242224241b2842'],
    ['gb2312', '中文', 'd6d0cec4'],
    ['gb18030', '\ufffd😀', '8431a4379439fc36'],
    ['big5', '中文', 'a4a4a4e5'],
    ['ks_c_5601-1987', '한똠', 'c7d18c63'],
    ['iso-8859-1', 'é', 'e9'],
  ])('%s writes %j as %s, and reads it back', async (label, text, hex) => {
    expect(hexOf(await charset.encode(text, label))).toBe(hex);
    expect(await charset.decode(fromHex(hex), label)).toBe(text);
  });

  test.each([
    ['utf-8', '61c0af', 'overlong', 1, 'a\ufffd\ufffd'],
    ['windows-1253', '61aa', 'invalid-byte', 1, 'a\ufffd'],
    ['shift_jis', '82a08220', 'invalid-byte', 2, 'あ\ufffd '],
    ['gb18030', '61813081', 'truncated-sequence', 1, 'a\ufffd'],
    ['iso-2022-jp', '1b244280', 'invalid-byte', 3, '\ufffd'],
    ['hz-gb-2312', '6162', 'invalid-byte', 0, '\ufffd'],
  ])('%s refuses %s as %s at %i, or replaces it on request', async (label, hex, code, offset, replaced) => {
    await expect(charset.decode(fromHex(hex), label)).rejects.toMatchObject({ code, offset });
    expect(await charset.decode(fromHex(hex), label, { errors: 'replace' })).toBe(replaced);
  });

  test('an error past the first block, in a character across its edge, has its offset', async () => {
    const bytes = fromHex(`61${'82a0'.repeat(32_767)}8220`);
    await expect(charset.decode(bytes, 'shift_jis')).rejects.toMatchObject({ offset: 65_535 });
  });

  test.each([
    ['windows-1252', 'é😀!', 'unmappable', 1, 'e93f21'],
    ['iso-8859-1', 'é€', 'unmappable', 1, 'e93f'],
    ['us-ascii', 'aé', 'unmappable', 1, '613f'],
    ['windows-1253', 'a\ufffd', 'unmappable', 1, '613f'],
    ['shift_jis', 'あ😀é', 'unmappable', 1, '82a03f3f'],
    ['koi8-r', 'a\ud800', 'lone-surrogate', 1, '613f'],
    ['utf-16le', 'a\ud800', 'lone-surrogate', 1, '6100fdff'],
  ])('%s refuses %j as %s at %i, or replaces it on request', async (label, text, code, offset, replaced) => {
    await expect(charset.encode(text, label)).rejects.toMatchObject({ code, offset });
    expect(hexOf(await charset.encode(text, label, { errors: 'replace' }))).toBe(replaced);
  });

  test('a BOM is kept, stripped, refused or added', async () => {
    const bytes = fromHex('fffe6100');
    expect(await charset.decode(bytes, 'utf-16le')).toBe('\ufeffa');
    expect(await charset.decode(bytes, 'utf-16le', { bom: 'strip' })).toBe('a');
    await expect(charset.decode(bytes, 'utf-16le', { bom: 'reject' })).rejects.toMatchObject({ offset: 0 });
    expect(await charset.encode('a', 'utf-16le', { bom: true })).toEqual(bytes);
    expect(hexOf(await charset.encode('a', 'latin1', { bom: true }))).toBe('61');
  });

  test('wrong arguments are not errors of the input', async () => {
    await expect(charset.decode(fromHex('61'), 'utf-7')).rejects.toThrow(RangeError);
    await expect(charset.decode('a', 'latin1')).rejects.toThrow(TypeError);
    await expect(charset.encode('a', 'latin1', { errors: 'ignore' })).rejects.toThrow(RangeError);
  });
});

describe('in pieces', () => {
  const labels = fc.constantFrom(
    'utf-8',
    'utf-16be',
    'windows-1253',
    'shift_jis',
    'euc-jp',
    'gb18030',
    'iso-2022-jp',
  );
  const errors = fc.constantFrom('throw', 'replace');

  function outcome(coder, input, size) {
    try {
      const pieces = [];
      for (let at = 0; at < input.length; at += size) pieces.push(...coder.push(input.slice(at, at + size)));
      return [...pieces, ...coder.end()];
    } catch ({ code, offset }) {
      return { code, offset };
    }
  }

  test('where bytes are cut changes neither text nor error', async () => {
    const piece = fc.constantFrom(
      '61',
      '6161616161',
      'a4a2',
      'a4a2a4a2a4a2',
      '8f',
      '8130',
      '1b2442',
      '1b2842',
      'aa',
      'ff',
    );
    await fc.assert(
      fc.property(
        labels,
        errors,
        fc.array(piece),
        fc.integer({ min: 1, max: 12 }),
        async (label, errors, hex, size) => {
          const bytes = fromHex(hex.join(''));
          const whole = outcome(await charset.decoder(label, { errors }), bytes, 1000);
          expect(outcome(await charset.decoder(label, { errors }), bytes, size)).toEqual(whole);
        },
      ),
    );
  });

  test('where text is cut changes neither bytes nor error', async () => {
    const texts = fc.array(fc.constantFrom(...'aaあい¥α😀\n\\')).map((all) => all.join(''));
    await fc.assert(
      fc.property(
        labels,
        errors,
        texts,
        fc.integer({ min: 1, max: 4 }),
        async (label, errors, text, size) => {
          const whole = outcome(await charset.encoder(label, { errors, bom: true }), text, 1000);
          expect(outcome(await charset.encoder(label, { errors, bom: true }), text, size)).toEqual(whole);
        },
      ),
    );
  });

  test('a decoder keeps throwing its error', async () => {
    const decoder = await charset.decoder('windows-1253');
    const error = errorOf(() => decoder.push(fromHex('aa')));
    expect(errorOf(() => decoder.push(fromHex('61')))).toEqual(error);
  });
});
