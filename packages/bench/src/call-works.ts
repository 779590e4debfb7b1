// The rows for Base64's other calls: text in and out, a given target, no exceptions, and options.
import { toBase64 } from '@exodus/bytes/base64.js';
import { Base64 } from 'js-base64';
import { base64 } from 'sextet';
import { setFromBase64 } from 'sextet/standard';
import {
  decoding,
  entry,
  fromBase64,
  KIB,
  LARGE,
  type NativeBytes,
  unchecked,
  type Work,
  withBuffer,
  withNative,
} from './work.ts';

const encoder = new TextEncoder();
const fatalDecoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

const TEXT_SIZES = [24, 192, 1.5 * KIB, LARGE];
/** Each is 24 bytes of UTF-8. */
const LINES = { ASCII: 'user@example.com:hunter2', mixed: 'Grüße, 日本語 🦊.' };

function textWorks(kind: string, line: string): Work[] {
  const pair = ({ length }: Uint8Array): [string, string] => {
    const text = line.repeat(length / 24);
    return [text, toBase64(encoder.encode(text))];
  };
  return [
    {
      name: `Text encode, ${kind}`,
      sizes: TEXT_SIZES,
      prepare: pair,
      entries: [
        entry('Sextet', base64.encode),
        ...withNative((text) => (encoder.encode(text) as unknown as NativeBytes).toBase64()),
        ...withBuffer((text: string) => Buffer.from(text).toString('base64')),
        unchecked('js-base64', (text) => Base64.encode(text)),
      ],
    },
    {
      name: `Text decode, ${kind}`,
      sizes: TEXT_SIZES,
      prepare: (bytes) => pair(bytes).reverse() as [string, string],
      entries: [
        entry('Sextet', base64.decodeText),
        ...withNative((text) => fatalDecoder.decode(fromBase64?.(text))),
        ...withBuffer((text: string) => Buffer.from(text, 'base64').toString()),
        unchecked('js-base64', Base64.decode),
      ],
    },
  ];
}

type Settable = Uint8Array & { setFromBase64(text: string): unknown };

/** Each contestant has a target of its own, so that it cannot pass on another's output. */
function intoWork(name: string, size: number, write: (text: string, target: Uint8Array) => unknown): Work {
  const into = <Target extends Uint8Array>(
    make: () => Target,
    fill: (text: string, target: Target) => unknown,
  ) => {
    let target: Target | undefined;
    return (text: string) => {
      target ??= make();
      fill(text, target);
      return target;
    };
  };
  return {
    name,
    sizes: [size],
    prepare: decoding(toBase64),
    entries: [
      entry(
        'Sextet',
        into(() => new Uint8Array(size), write),
      ),
      ...withNative(
        into(
          () => new Uint8Array(size) as unknown as Settable,
          (text, target) => target.setFromBase64(text),
        ),
      ),
      ...withBuffer(
        into(
          () => Buffer.alloc(size),
          (text, target) => target.write(text, 'base64'),
        ),
      ),
    ],
  };
}

const OPTIONS = { mode: 'forgiving' } as const;

export const CALL_WORKS: Work[] = [
  ...Object.entries(LINES).flatMap(([kind, line]) => textWorks(kind, line)),
  intoWork('decodeInto', 1.5 * KIB, base64.decodeInto),
  intoWork('setFromBase64', LARGE, (text, target) => setFromBase64(target, text)),
  {
    name: 'tryDecode',
    sizes: [24, 1.5 * KIB, LARGE],
    prepare: decoding(toBase64),
    entries: [
      entry('Sextet', (text) => base64.tryDecode(text).bytes),
      entry('Sextet decode', (text) => base64.decode(text)),
    ],
  },
  {
    name: 'Decode with options',
    sizes: [24],
    prepare: decoding(toBase64),
    entries: [
      entry('Sextet', (text) => base64.decode(text, OPTIONS)),
      entry('Sextet decode', (text) => base64.decode(text)),
    ],
  },
];
