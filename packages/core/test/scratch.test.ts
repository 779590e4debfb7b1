// Calls share scratch memory. None of it may show in a result, whatever ran before or runs in between.
import { describe, expect, test } from 'vitest';
import { backends } from './support/backends.ts';
import { ascii, verdict } from './support/outcomes.ts';

const SCRATCH = 2 ** 16;
/** Lengths on both sides of the loop's limits, of a third of the scratch memory, and of all of it. */
const LENGTHS = [
  0,
  1,
  31,
  32,
  33,
  64,
  65,
  2048,
  2049,
  21_845,
  21_846,
  SCRATCH - 1,
  SCRATCH,
  SCRATCH + 1,
  300_000,
];

const textOf = (length, last = '.') => 'abcdefg'.repeat(length / 7 + 1).slice(0, length) + last;
const byBuffer = (data, encoding = 'base64') => Buffer.from(data).toString(encoding);

describe.each(backends)('on %s', (_, { base64, base64url, hex, standard }) => {
  const dirty = () => {
    for (const length of [30, SCRATCH, 400_000]) base64.decodeText(base64.encode('#'.repeat(length)));
  };

  test.each(['', 'é', '日', '🦊', '\ufffd'])('text ending in %j converts as Buffer converts it', (last) => {
    dirty();
    for (const length of LENGTHS.toReversed()) {
      for (const text of [textOf(length, last), last.repeat(length / (last.length || 1))]) {
        expect(base64.encode(text) === byBuffer(text), `${length}`).toBe(true);
        expect(base64url.encode(text) === byBuffer(text, 'base64url'), `${length}`).toBe(true);
        expect(hex.encode(text) === byBuffer(text, 'hex'), `${length}`).toBe(true);
        expect(base64.decodeText(byBuffer(text)) === text, `${length}`).toBe(true);
      }
    }
  });

  test('a lone surrogate or a bad byte is found at any length, and replaced on request', () => {
    for (const length of LENGTHS) {
      const text = textOf(length, '\ud83e');
      expect(verdict(() => base64.encode(text))).toBe(`lone-surrogate@${length}`);
      expect(base64.encode(text, { errors: 'replace' }) === byBuffer(text)).toBe(true);
      const encoded = byBuffer(Buffer.from(textOf(length, '\xc3'), 'latin1'));
      expect(verdict(() => base64.decodeText(encoded))).toBe(`truncated-sequence@${length}`);
      expect(base64.decodeText(encoded, { errors: 'replace' }) === textOf(length, '\ufffd')).toBe(true);
    }
  });

  test('a byte order mark is kept, stripped or refused at any length', () => {
    for (const length of LENGTHS) {
      const encoded = byBuffer(`\ufeff${textOf(length)}`);
      expect(base64.decodeText(encoded)).toHaveLength(length + 2);
      expect(base64.decodeText(encoded, { bom: 'strip' }) === textOf(length)).toBe(true);
      expect(verdict(() => base64.decodeText(encoded, { bom: 'reject' }))).toBe('invalid-character@0');
    }
  });

  test.each([20, 200, 100_000])('a call from inside a getter changes no result of %i bytes', (length) => {
    const text = textOf(length);
    const encoded = byBuffer(text);
    const meddle = () => void base64.decodeText(base64.encode('#'.repeat(length + 9)));
    const options = new Proxy({}, { get: meddle });
    class Meddling extends Uint8Array {
      reads = 0;
      get length() {
        // A plain loop asks for every byte.
        if (this.reads++ < 20) meddle();
        return super.length;
      }
    }

    expect(base64.encode(text, options) === encoded).toBe(true);
    expect(base64.encode(new Meddling(ascii(text)), options) === encoded).toBe(true);
    expect(base64.decodeText(encoded, options) === text).toBe(true);
    expect(base64.decodeText(new Meddling(ascii(encoded)), options) === text).toBe(true);
    for (const decodeInto of [
      (target) => base64.decodeInto(encoded, target, options),
      (target) => standard.setFromBase64(target, encoded, options),
    ]) {
      const target = new Meddling(text.length);
      decodeInto(target);
      expect(Buffer.from(target.buffer).toString() === text).toBe(true);
    }
  });

  test('bytes that a getter takes away are not replaced by those of an earlier call', () => {
    const bytes = new Uint8Array(100);
    const options = {
      get wrap() {
        if (bytes.length) structuredClone(bytes.buffer, { transfer: [bytes.buffer] });
        return 0;
      },
    };
    dirty();
    let result = '';
    try {
      result = base64.encode(bytes, options);
    } catch (error) {
      expect(error).toBeInstanceOf(TypeError);
    }
    expect(result).toBe('');
  });

  test('a result stays as it was after later calls', () => {
    const results = LENGTHS.map((length) => [length, base64.tryDecode(byBuffer(textOf(length))).bytes]);
    dirty();
    for (const [length, bytes] of results)
      expect(Buffer.from(bytes).toString() === textOf(length)).toBe(true);
  });
});
