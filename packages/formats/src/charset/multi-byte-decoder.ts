import { CodecError } from 'sextet';
import { viewOf } from '../input/arguments.ts';
import type { CharsetDecoder } from './types.ts';

type LibraryDecoder = (bytes: Uint8Array, more?: boolean) => string;

const BLOCK = 65_536;
// Longer than any character with an escape sequence before it.
const TAIL = 8;

/**
 * The library's decoder tells that there is an error, but not where. So a second one follows a block
 * behind it, and goes through the invalid block byte by byte.
 */
export function multiByteDecoder(
  name: string,
  create: (name: string, replace: boolean) => LibraryDecoder,
  replace: boolean,
): CharsetDecoder {
  const read = create(name, replace);
  if (replace) return { push: (chunk) => read(viewOf(chunk), true), end: () => read(new Uint8Array()) };

  const follow = create(name, false);
  let consumed = 0;
  let pending: number[] = [];

  const step = (bytes: Uint8Array) => {
    for (const byte of bytes) {
      const character = attempt(follow, Uint8Array.of(byte), true);
      if (character === undefined) throw errorHere('invalid-byte', `Invalid ${name} sequence`);
      consumed++;
      pending.push(byte);
      if (character || (pending.length === 3 && pending[0] === 0x1b)) pending = [];
    }
  };
  const errorHere = (code: 'invalid-byte' | 'truncated-sequence', reason: string) =>
    new CodecError({
      code,
      offset: consumed - pending.length,
      length: Math.max(1, pending.length),
      reason,
      hint: 'The text is probably in another charset, or was cut inside a character.',
    });

  return {
    push(chunk) {
      const bytes = viewOf(chunk);
      let text = '';
      for (let start = 0; start < bytes.length; start += BLOCK) {
        const block = bytes.subarray(start, start + BLOCK);
        const piece = attempt(read, block, true);
        const leap = piece === undefined ? 0 : Math.max(0, block.length - TAIL);
        if (leap > 0) {
          follow(block.subarray(0, leap), true);
          consumed += leap;
          pending = [];
        }
        step(block.subarray(leap));
        text += piece;
      }
      return text;
    },
    end() {
      const text = attempt(read, new Uint8Array(), false);
      if (text === undefined) throw errorHere('truncated-sequence', `Incomplete ${name} sequence`);
      return text;
    },
  };
}

function attempt(read: LibraryDecoder, bytes: Uint8Array, more: boolean): string | undefined {
  try {
    return read(bytes, more);
  } catch {
    return undefined;
  }
}
