import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import {
  base32,
  base64,
  CodecError,
  codecNames,
  compareSizes,
  describeCharacter,
  hex,
  locate,
  MIME,
  utf8,
} from '../src/index.ts';
import { ascii, hexOf, noise, outcome, verdict } from './support/outcomes.ts';

describe('arguments', () => {
  test('a view stands for its own bytes only', () => {
    const { buffer } = ascii('..food..');
    const shared = new Uint8Array(new SharedArrayBuffer(4));
    shared.set(ascii('food'));
    const foreign = runInNewContext('Uint8Array.of(102, 111, 111, 100).buffer');
    for (const view of [
      new DataView(buffer, 2, 4),
      new Uint16Array(buffer, 2, 2),
      Buffer.from('food'),
      shared.buffer,
      foreign,
    ]) {
      expect(base64.encode(view)).toBe('Zm9vZA==');
      expect(utf8.decode(view)).toBe('food');
    }
  });

  test.each([[undefined], [null], [4], [[1, 2]], [{ length: 1 }]])('%j is not data', (value) => {
    for (const call of [
      base64.encode,
      base64.decode,
      hex.tryDecode,
      utf8.encode,
      utf8.decode,
      hex.encoder().push,
    ]) {
      expect(() => call(value)).toThrow(TypeError);
    }
  });

  test.each([
    { wrap: -1 },
    { wrap: 1.5 },
    { separator: '\r' },
    { padding: 'yes' },
    { errors: 'ignore' },
    { finalNewline: 1 },
  ])('encoding refuses %j', (options) => {
    expect(() => base64.encode(new Uint8Array(), options)).toThrow(RangeError);
    expect(() => base32.encoder(options)).toThrow(RangeError);
  });

  test.each([{ mode: 'loose' }, { whitespace: true }, { alphabet: 'url' }, { foreign: null }, { bom: true }])(
    'decoding refuses %j',
    (options) => expect(() => base64.decodeText('', options)).toThrow(RangeError),
  );

  test('options are an object, and counts are whole numbers', () => {
    expect(() => base64.decode('', 'strict')).toThrow(TypeError);
    expect(() => base64.encodedLength(-1)).toThrow(RangeError);
    expect(() => hex.maxDecodedLength('4')).toThrow(RangeError);
  });
});

describe('errors', () => {
  test('carry their place and survive a trip to a worker', () => {
    const { error } = base64.tryDecode('secret\u200b');
    expect(error).toBeInstanceOf(SyntaxError);
    expect(error.message).toBe('Unexpected U+200B (zero-width space) at offset 6.');
    expect(JSON.stringify(error)).not.toContain('secret');
    expect(new CodecError(structuredClone(error.toJSON())).toJSON()).toEqual(error.toJSON());
  });

  test.each([
    ['Zm🦊', 2, 'U+1F98A'],
    [ascii('Zm🦊'), 4, 'U+1F98A'],
    [Uint8Array.of(0x5a, 0x6d, 0xe9, 0x41), 1, 'byte 0xE9'],
    ['Zm', 0, 'Missing padding'],
  ])('underline the whole character in %j', (text, length, name) => {
    expect(base64.tryDecode(text).error).toMatchObject({
      offset: 2,
      length,
      message: expect.stringContaining(name),
    });
  });

  test('a text error in decodeText indexes the decoded bytes', () => {
    expect(outcome(() => base64.decodeText('YWL/')).error).toMatchObject({
      code: 'invalid-byte',
      offset: 2,
      stage: 'text',
    });
    expect(outcome(() => base64.decodeText('YWL!')).error).not.toHaveProperty('stage');
  });

  test.each([0x1b, 0x9b, 0x202e, 0x2028, 0x301, 0x3164, 0xd800])(
    'never print code point %i itself',
    (codePoint) => {
      expect(describeCharacter(codePoint)).toMatch(/^U\+[0-9A-F]{4}$/);
    },
  );

  test('locate counts LF, CRLF and CR as one line ending each', () => {
    const text = 'a\nb\r\nc\rd';
    const places = [...text, ''].map((_, offset) => Object.values(locate(text, offset)).join(':'));
    expect(places).toEqual(['1:1', '1:2', '2:1', '2:2', '2:3', '3:1', '3:2', '4:1', '4:2']);
    expect(locate(ascii('\né!'), 3)).toEqual({ line: 2, column: 3 });
    expect(() => locate('a', 2)).toThrow(RangeError);
  });
});

describe('partial results', () => {
  test.each([
    ['Zm9vYm!', 'foo'],
    ['Zm9vYg=', 'foo'],
    ['Zm9vYh==', 'foo'],
    ['Zm9vYg==Zg==', 'foob'],
    ['!', ''],
  ])('tryDecode(%j) gives the whole groups before the error', (text, expected) => {
    expect(base64.tryDecode(text).bytes).toEqual(ascii(expected));
  });

  test('decodeInto writes only what it reports, and nothing when it fails', () => {
    const target = new Uint8Array(6).fill(0xff);
    expect(base64.decodeInto('aGk=', target.subarray(1, 5))).toBe(2);
    expect(() => base64.decodeInto('Zm9vYmFy', target.subarray(1))).toThrow(RangeError);
    expect(() => base64.decodeInto('Zm9v!', target)).toThrow(CodecError);
    expect(hexOf(target)).toBe('ff6869ffffff');
  });
});

describe('an incremental decoder', () => {
  test('keeps throwing its error', () => {
    const decoder = base64.decoder();
    decoder.push('Zm9v');
    for (const call of [() => decoder.push('!'), () => decoder.push('Zm9v'), decoder.end]) {
      expect(verdict(call)).toBe('invalid-character@4');
    }
  });

  test('takes strings or bytes, and nothing after its end', () => {
    const decoder = base64.decoder();
    decoder.push('Zm9v');
    expect(() => decoder.push(ascii('Zm9v'))).toThrow(TypeError);
    decoder.end();
    expect(() => decoder.push('Zm9v')).toThrow(TypeError);
  });
});

describe('large input', () => {
  test('100 MB survive one call each way', () => {
    const bytes = Buffer.alloc(100_000_000, noise(9973));
    const text = base64.encode(bytes);
    expect(text === bytes.toString('base64')).toBe(true);
    expect(bytes.equals(base64.decode(text))).toBe(true);
  });

  test('a result longer than any string points to streams', () => {
    const bytes = new Uint8Array(410_000_000);
    for (const codec of [base64, hex]) {
      expect(outcome(() => codec.encode(bytes)).error).toMatchObject({
        code: 'too-large',
        hint: expect.stringContaining('stream'),
      });
    }
  });

  test('a character that spans two 64 MiB blocks stays whole', () => {
    const bytes = Buffer.alloc(2 ** 26 + 4, 'a');
    bytes.write('🦊', 2 ** 26 - 2);
    expect(utf8.decode(bytes).slice(-5)).toBe('a🦊aa');
  });
});

describe('explanations', () => {
  test('explain gives each group of an encoding', () => {
    const [first, second] = base64.explain('Mana', { wrap: 4 });
    expect(first).toMatchObject({
      bytes: [77, 97, 110],
      bits: '010011010110000101101110',
      spareBits: '',
      padding: 0,
    });
    expect(second).toEqual({
      byteOffset: 3,
      bytes: [97],
      bits: '011000010000',
      spareBits: '0000',
      symbols: [
        { symbol: 'Y', value: 24, offset: 5 },
        { symbol: 'Q', value: 16, offset: 6 },
      ],
      padding: 2,
    });
  });

  test('explainText includes the group with the error, as far as it goes', () => {
    const { groups, error } = base64.explainText('SGVsbG9=');
    expect(error.code).toBe('trailing-bits');
    expect(groups[1]).toMatchObject({ bytes: [0x6c, 0x6f], spareBits: '01', padding: 1 });
    expect(base64.explainText('SGVsb!9=').groups.map(({ symbols }) => symbols.length)).toEqual([4, 1]);
  });

  test('compareSizes counts padding and line breaks, and leaves out codecs that would refuse', () => {
    const sizes = Object.fromEntries(compareSizes(1000, MIME).map((size) => [size.codec, size]));
    expect(sizes.base64).toEqual({
      codec: 'base64',
      length: 1370,
      exact: true,
      padding: 2,
      lineBreaks: 17,
      overhead: 0.37,
    });
    expect(sizes.percent).toMatchObject({ length: 3000, exact: false, lineBreaks: 0 });
    expect(Object.keys(sizes)).toEqual(codecNames);
    expect(compareSizes(2 ** 20 + 1).filter(({ codec }) => /58|z85/.test(codec))).toEqual([]);
    expect(compareSizes(0).every(({ length, overhead }) => length === 0 && overhead === 0)).toBe(true);
  });
});
