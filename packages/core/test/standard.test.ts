import { createContext, runInContext, runInNewContext } from 'node:vm';
import { transformSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { bundleOf } from '../scripts/bundle.ts';
import { CodecError } from '../src/index.ts';
import * as standard from '../src/standard.ts';
import { backends } from './support/backends.ts';
import { ascii } from './support/outcomes.ts';
import { observe, standardCases } from './support/standard-cases.ts';
import { reference } from './support/standard-reference.ts';

const { fromBase64, fromHex, setFromBase64, setFromHex, toBase64, toHex } = standard;

function disagreements(cases) {
  return [...cases].flatMap((one) => {
    const expected = observe(reference, one);
    return backends
      .filter(([, sextet]) => observe(sextet.standard, one) !== expected)
      .map(([backend]) => ({ ...one, text: one.text?.slice(-200), backend, expected }));
  });
}

test('every backend follows the standard on seeded calls', () => {
  expect(disagreements(standardCases(1, 5000)).slice(0, 3)).toEqual([]);
});

test('every backend follows the standard on every short text, for every size of target', () => {
  let texts = [''];
  for (let length = 0; length < 5; length++)
    texts = ['', ...texts.flatMap((text) => [...'AB= !'].map((next) => text + next))];
  const cases = texts.flatMap((text) =>
    ['loose', 'strict', 'stop-before-partial'].flatMap((lastChunkHandling) =>
      [0, 1, 2, 3, 4].map((size) => ({
        method: 'setFromBase64',
        text,
        size,
        options: { lastChunkHandling },
      })),
    ),
  );
  expect(disagreements(cases).slice(0, 3)).toEqual([]);
});

test('an error is a plain SyntaxError, whose cause has the code and offset', () => {
  const text = `${'Zm9v'.repeat(20_000)}Z!`;
  for (const call of [() => fromBase64(text), () => setFromBase64(new Uint8Array(70_000), text)]) {
    expect(call).toThrow(
      expect.objectContaining({
        constructor: SyntaxError,
        message: 'Unexpected "!" (U+0021) at offset 80001.',
        cause: expect.any(CodecError),
      }),
    );
  }
});

describe('arguments', () => {
  test.each([
    ['bytes as text', () => fromBase64(ascii('aGk='))],
    ['a String object', () => fromHex(Object('00'))],
    ['a string as bytes', () => toBase64('hi')],
    ['another kind of array', () => toHex(new Uint8ClampedArray(1))],
    ['an ArrayBuffer', () => setFromHex(new ArrayBuffer(1), '00')],
    ['null as options', () => fromBase64('', null)],
    ['an unknown alphabet', () => toBase64(new Uint8Array(), { alphabet: 'url' })],
    ['an unknown handling', () => fromBase64('', { lastChunkHandling: 'forgiving' })],
  ])('%s is a TypeError', (_, call) => expect(call).toThrow(TypeError));

  test('a target that an option detaches is a TypeError', () => {
    const target = new Uint8Array(3);
    const options = {
      get alphabet() {
        structuredClone(target.buffer, { transfer: [target.buffer] });
        return 'base64';
      },
    };
    expect(() => setFromBase64(target, 'Zm9v', options)).toThrow(TypeError);
  });

  test('a Buffer, an array from another realm and a subclass count by what they hold', () => {
    class Misleading extends Uint8Array {
      get length() {
        return 9;
      }
    }
    for (const bytes of [
      Buffer.from('hi'),
      runInNewContext('Uint8Array.of(104, 105)'),
      new Misleading([104, 105]),
    ]) {
      expect(toBase64(bytes)).toBe('aGk=');
      expect(setFromHex(bytes, '6f6b21')).toEqual({ read: 4, written: 2 });
      expect(toHex(bytes)).toBe('6f6b');
    }
  });
});

describe('the polyfill', () => {
  const STATIC = ['fromBase64', 'fromHex'];
  const INSTANCE = ['toBase64', 'setFromBase64', 'toHex', 'setFromHex'];
  const { code } = transformSync(bundleOf("import 'sextet/polyfill'").code, { format: 'iife' });

  /** Gives a way to evaluate code in a new realm that lacks all six methods. */
  function newRealm() {
    const context = createContext({});
    for (const name of STATIC) runInContext(`delete Uint8Array.${name}`, context);
    for (const name of INSTANCE) runInContext(`delete Uint8Array.prototype.${name}`, context);
    return (source) => runInContext(source, context);
  }

  test('survives tree shaking, and installs methods that look built in', () => {
    const run = newRealm();
    run(code);
    expect(run("Uint8Array.fromBase64('aGk').toHex()")).toBe('6869');
    const describeAll = (owner, names) =>
      names.map((name) => {
        const { value, ...attributes } = run(`Object.getOwnPropertyDescriptor(${owner}, '${name}')`);
        expect(attributes).toEqual({ writable: true, enumerable: false, configurable: true });
        expect(value).not.toHaveProperty('prototype');
        return `${value.name}/${value.length}`;
      });
    expect(
      [...describeAll('Uint8Array', STATIC), ...describeAll('Uint8Array.prototype', INSTANCE)].join(' '),
    ).toBe('fromBase64/1 fromHex/1 toBase64/0 setFromBase64/1 toHex/0 setFromHex/1');
  });

  test('leaves a method that is there alone', () => {
    const run = newRealm();
    run("Uint8Array.prototype.toHex = () => 'theirs'");
    run(code);
    expect(run("Uint8Array.fromHex('00').toHex()")).toBe('theirs');
  });

  test('is not taken for the native methods by a copy of the package that loads later', () => {
    const run = newRealm();
    run(code);
    const later = bundleOf("import { encode } from 'sextet/base64'; globalThis.encode = encode").code;
    run('const { toBase64 } = Uint8Array.prototype; var calls = 0');
    run('Uint8Array.prototype.toBase64 = { toBase64() { calls++; return toBase64.call(this); } }.toBase64');
    run(transformSync(later, { format: 'iife' }).code);
    expect(run('encode(new Uint8Array(3)) + calls')).toBe('AAAA0');
  });

  test('is not installed by any other import', () => {
    const run = newRealm();
    run(
      transformSync(bundleOf("export * from 'sextet'; export * from 'sextet/standard'").code, {
        format: 'iife',
      }).code,
    );
    expect(run("'fromBase64' in Uint8Array")).toBe(false);
  });
});
