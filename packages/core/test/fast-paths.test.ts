import { describe, expect, test } from 'vitest';
import { assemble } from '../scripts/assemble.ts';
import { SIMD_MODULE } from '../src/fast/simd-module.ts';
import { backends, bare, byScanner, loadWith } from './support/backends.ts';
import { ascii, intoNewArray, noise } from './support/outcomes.ts';
import { ALPHABETS } from './support/reference.ts';

const BLOCK = 2 ** 16;
const around = (edge, reach) => Array.from({ length: 2 * reach }, (_, index) => edge - reach + index);

function attempt(call) {
  try {
    return Buffer.from(call());
  } catch (error) {
    return Buffer.from(JSON.stringify(error));
  }
}

/** The backends that disagree with the scanner alone, on a string in one call or on its bytes in a stream. */
function dissenters(name, text, options) {
  const { bytes, error } = byScanner(name, text, options);
  const expected = Buffer.from(error ? JSON.stringify(error) : bytes);
  const streamed = (decoder) => Buffer.concat([decoder.push(ascii(text)), decoder.end()]);
  const isAscii = Buffer.byteLength(text) === text.length;
  const agrees = (call) => attempt(call).equals(expected);
  return backends
    .filter(([, sextet]) => {
      const codec = sextet[name];
      if (sextet === bare) return !agrees(() => codec.decode(text, options));
      const tried = codec.tryDecode(text, options);
      return !(
        agrees(() => codec.decode(text, options)) &&
        agrees(() => (tried.error ? JSON.stringify(tried.error) : tried.bytes)) &&
        Buffer.from(bytes).equals(tried.bytes) &&
        (!name.startsWith('base64') || agrees(() => intoNewArray(codec, text, options))) &&
        (!isAscii || agrees(() => streamed(codec.decoder(options))))
      );
    })
    .map(([backend]) => backend);
}

const replaceAt = (text, index, character) => text.slice(0, index) + character + text.slice(index + 1);

describe.each(Object.keys(ALPHABETS))('the fast paths of %s agree with the scanner', (name) => {
  test('on every character up to U+017F, whose low byte may be a symbol', () => {
    for (const length of [30, 300]) {
      const text = bare[name].encode(noise(length));
      for (let code = 0; code < 0x180; code++) {
        for (const mode of ['strict', 'lenient']) {
          expect(
            dissenters(name, replaceAt(text, 21, String.fromCharCode(code)), { mode }),
            `${code}`,
          ).toEqual([]);
        }
      }
    }
  });

  test('with an error at each position of a text near a threshold', () => {
    for (const length of [32, 33, 63, 64, 65, 66, 130, 165, 196, 200]) {
      const text = bare[name].encode(noise(length));
      for (let index = 0; index < text.length; index++) {
        expect(dissenters(name, replaceAt(text, index, '!=Ł '[index % 4])), `${length}, ${index}`).toEqual(
          [],
        );
      }
    }
  });

  test.each([{}, { wrap: 76, separator: '\r\n', mode: 'forgiving' }])(
    'around the edge of a block, with %j',
    (options) => {
      const text = bare[name].encode(
        noise(Math.ceil((BLOCK + 600) * (Math.log2(ALPHABETS[name].symbols.length) / 8))),
        options,
      );
      expect(dissenters(name, text, options)).toEqual([]);
      for (const index of around(BLOCK, 20)) {
        expect(dissenters(name, replaceAt(text, index, 'Ł!\n'[index % 3]), options), `${index}`).toEqual([]);
      }
    },
  );

  test('on uneven lines, indents and groups, with and without a bad character', () => {
    const text = bare[name].encode(noise(52_000));
    const widths = noise(10_000, 2);
    for (const [separator, spread] of [
      ['\n', 90],
      ['\r\n', 3],
      ['\n\n', 90],
      ['\r', 1],
      ['\n\t ', 1],
      [' ', 9],
    ]) {
      const lines = [];
      for (let start = 0; start < text.length; start += lines.at(-1).length) {
        lines.push(text.substr(start, 38 + (widths[lines.length] % spread)));
      }
      const wrapped = lines.join(separator);
      for (const damaged of [
        wrapped,
        ...[...'!\n='].map((character) => replaceAt(wrapped, 66_001, character)),
      ]) {
        expect(dissenters(name, damaged, { mode: 'forgiving' }), JSON.stringify(separator)).toEqual([]);
      }
    }
  });

  test('where a block is nearly all white space or foreign characters', () => {
    const text = bare[name].encode(noise(600));
    for (const gap of [' '.repeat(2 * BLOCK), '\r\n'.repeat(BLOCK / 2 - 160), 'é'.repeat(BLOCK)]) {
      const options = { mode: 'forgiving', foreign: 'ignore' };
      expect(dissenters(name, text.slice(0, 301) + gap + text.slice(301), options)).toEqual([]);
    }
  });

  test('when encoding lengths around a threshold and a block', () => {
    const blockBytes = (BLOCK * Math.log2(ALPHABETS[name].symbols.length)) / 8;
    for (const length of [...around(256, 13), ...around(blockBytes, 13)]) {
      const bytes = noise(length);
      const expected = bare[name].encode(bytes);
      for (const [, sextet] of backends.slice(0, -1)) {
        const encoder = sextet[name].encoder();
        expect(sextet[name].encode(bytes) === expected).toBe(true);
        expect(Buffer.concat([encoder.push(bytes), encoder.end()]).toString() === expected).toBe(true);
      }
    }
  });
});

test.each(backends)(
  '%s wraps long text the same around the edges of its blocks of lines',
  (_, { base64 }) => {
    for (const length of [...around(3 * 1024, 4), ...around(6 * 1024, 4)]) {
      const bytes = noise(length);
      const groups = Buffer.from(bytes).toString('base64').match(/.{4}/g);
      expect(base64.encode(bytes, { wrap: 4, separator: '\r\n' })).toBe(groups.join('\r\n'));
      expect(base64.encode(bytes, { wrap: 4, separator: ' ', finalNewline: true })).toBe(
        `${groups.join(' ')}\n`,
      );
    }
  },
);

test.each(backends)('%s wraps a long stream the same at every width', (_, { base64 }) => {
  const bytes = noise(150_001);
  const text = Buffer.from(bytes).toString('base64');
  for (const wrap of [1, 15, 16, 17, 64, 76, 255, 256, ...around(2 ** 16, 3)]) {
    for (const separator of ['\n', '\r\n']) {
      const encoder = base64.encoder({ wrap, separator });
      const pieces = [
        encoder.push(bytes.subarray(0, 1000)),
        encoder.push(bytes.subarray(1000)),
        encoder.end(),
      ];
      const lines = text.match(new RegExp(`.{1,${wrap}}`, 'g'));
      expect(Buffer.concat(pieces).toString() === lines.join(separator), `width ${wrap}`).toBe(true);
    }
  }
});

describe('WebAssembly', () => {
  const bytes = noise(1000);
  const text = Buffer.from(bytes).toString('hex');

  function watched(Module) {
    const calls = { compiles: 0 };
    const counting = new Proxy(Module, {
      construct(target, args) {
        calls.compiles++;
        return new target(...args);
      },
    });
    return [loadWith({ WebAssembly: { Instance: WebAssembly.Instance, Module: counting } }), calls];
  }

  test('starts only when long input needs it', () => {
    const [{ hex }, calls] = watched(WebAssembly.Module);
    hex.decode('00ff');
    expect(calls.compiles).toBe(0);
    expect(hex.decode(text)).toEqual(bytes);
    expect(calls.compiles).toBe(1);
  });

  test('is asked once, and done without, where a policy forbids it', () => {
    const [{ hex }, calls] = watched(
      class {
        constructor() {
          throw new WebAssembly.CompileError('refused');
        }
      },
    );
    expect(hex.decode(text)).toEqual(bytes);
    expect(hex.encode(bytes)).toBe(text);
    expect(calls.compiles).toBe(1);
  });

  test('is assembled from the current source', async () => {
    expect(SIMD_MODULE).toEqual(await assemble());
  });
});

test('a TextDecoder polyfill that ignores its options is not trusted', () => {
  const { utf8 } = loadWith({
    TextDecoder: class extends TextDecoder {
      constructor(label) {
        super(label, {});
      }
    },
  });
  expect(utf8.tryDecode(Uint8Array.of(0xef, 0xbb, 0xbf, 0xff))).toMatchObject({
    text: '\ufeff',
    error: { offset: 3 },
  });
});
