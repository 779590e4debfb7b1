import type { Bytes } from '../model/types.ts';
import { utf8Encoder } from '../runtime/platform.ts';
import { scratchFor } from '../runtime/scratch.ts';
import { wellFormed } from './surrogates.ts';

/** Writes one code point at `at`, and gives the index after it. */
export function putCodePoint(codePoint: number, bytes: Uint8Array, at: number): number {
  let following = codePoint < 0x80 ? 0 : codePoint < 0x800 ? 1 : codePoint < 0x10000 ? 2 : 3;
  let next = at;
  bytes[next++] = following ? (0xff80 >> following) | (codePoint >> (6 * following)) : codePoint;
  while (following--) bytes[next++] = 0x80 | ((codePoint >> (6 * following)) & 0x3f);
  return next;
}

export function writeUtf8(input: string, replace: boolean, base = 0): Bytes {
  const text = wellFormed(input, replace, base);
  // Up to 21 units the buffer below stays within V8's heap, and the loop beats the native call.
  if (utf8Encoder && text.length > 21) return utf8Encoder.encode(text);
  const bytes = new Uint8Array(text.length * 3);
  let length = 0;
  for (const character of text) length = putCodePoint(character.codePointAt(0) as number, bytes, length);
  return bytes.slice(0, length);
}

/** Beyond this many units, room for three bytes each would waste too much memory. */
const SCRATCH_LIMIT = 0x100_0000;

/** Like `writeUtf8`, for bytes that are needed only for a moment. They are the first `length` of `bytes`. */
export function utf8InScratch(text: string, replace: boolean): { bytes: Uint8Array; length: number } {
  if (text.length > SCRATCH_LIMIT || !utf8Encoder?.encodeInto) {
    const bytes = writeUtf8(text, replace);
    return { bytes, length: bytes.length };
  }
  const bytes = scratchFor(text.length * 3);
  const length = utf8Encoder.encodeInto(text, bytes).written;
  // It has replaced any lone surrogate. Text with one byte for each unit is ASCII, and had none.
  if (length > text.length && !replace) wellFormed(text, false);
  return { bytes, length };
}
