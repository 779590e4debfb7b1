// The runtime's own Base64, which is faster than the SIMD kernels.
//
// Its decoders skip characters that we must refuse. Each one skipped shortens the result, so we work out the right
// length first, and compare.

import type { DecodeRules } from '../radix/alphabet.ts';
import type { Base64Alphabet } from '../radix/base64-alphabets.ts';
import { type NodeBuffer, nativeMethod, nodeBuffer, probe } from '../runtime/platform.ts';
import { bufferText, firstBytes, prefersBuffer } from '../runtime/scratch.ts';
import type { FastEncoder } from './types.ts';

const nativeToBase64 = /* @__PURE__ */ nativeMethod('toBase64');
export const nativeSetFromBase64 = /* @__PURE__ */ nativeMethod('setFromBase64');

const ABOVE_LATIN1 = /[^\0-\xff]/;

/** The default alphabet is not named, since reading options slows a native call. */
const nativeOptions = ({ name, padded }: Base64Alphabet) => (padded ? undefined : { alphabet: name });

export const encodeBase64: FastEncoder<Base64Alphabet> = (bytes, length, alphabet) =>
  nativeToBase64 && !prefersBuffer(bytes)
    ? nativeToBase64.call(firstBytes(bytes, length), nativeOptions(alphabet))
    : bufferText(bytes, alphabet.name, length);

/** Gives how many bytes it wrote, or nothing. Without the native methods, `target` must be a `Buffer`. */
export function writeNatively(
  text: string,
  target: Uint8Array,
  { alphabet, values }: DecodeRules<Base64Alphabet>,
): number | undefined {
  // Twice as fast as fromBase64, which decodes into a buffer of its own and copies from there.
  if (nativeSetFromBase64)
    return probe(() => nativeSetFromBase64.call(target, text, nativeOptions(alphabet)).written);
  // Buffer takes both alphabets, and reads only a character's low byte. V8 answers the regex without a scan.
  const { otherSymbols } = alphabet;
  const hasOther =
    values === alphabet.values &&
    (text.includes(otherSymbols[0] as string) || text.includes(otherSymbols[1] as string));
  if (!nodeBuffer || hasOther || ABOVE_LATIN1.test(text)) return undefined;
  return (target as NodeBuffer).write(text, alphabet.name);
}

/** Counts the white space before `end`. */
export function countWhitespace(text: string, end: number): number {
  let count = 0;
  for (const blank of '\t\n\f\r ') {
    for (let at = text.indexOf(blank); at >= 0 && at < end; at = text.indexOf(blank, at + 1)) count++;
  }
  return count;
}

/** Counts LF and CRLF before `end`, more quickly. Missing some is safe: the result then comes out short. */
export function countLineEndings(text: string, end: number): number {
  let count = 0;
  let at = text.indexOf('\n');
  // Jump from line to line while they are all as long as the second, and search after that.
  let stride = at < 0 ? 1 : Math.max(1, text.indexOf('\n', at + 1) - at);
  while (at >= 0 && at < end) {
    count += text.charCodeAt(at - 1) === 0x0d ? 2 : 1;
    if (at + stride < end && text.charCodeAt(at + stride) === 0x0a) {
      at += stride;
    } else {
      at = text.indexOf('\n', at + 1);
      stride = 1;
    }
  }
  return count;
}
