// Base64 in one call: a loop for short input and checked native calls for long, which beat the SIMD kernels.

import { beforePadding, WHITESPACE } from '../engine/symbol-table.ts';
import type { Bytes } from '../model/types.ts';
import type { Base64Alphabet } from '../radix/base64-alphabets.ts';
import type { DecodeRules } from '../radix/rules.ts';
import { bufferText, nodeBuffer, prefersBuffer, probe } from '../runtime/platform.ts';
import { latin1String, SAFE_STRING_LENGTH } from '../runtime/strings.ts';
import { hasValidEnding } from './ending.ts';
import type { FastDecoder, FastEncoder } from './types.ts';

interface NativeOptions {
  alphabet: string;
}
interface NativeMethods {
  toBase64?(options?: NativeOptions): string;
  setFromBase64?(text: string, options?: NativeOptions): { written: number };
}

/** Up to this many bytes, the loop is done before a native call has started. */
const LOOP_LIMIT = 64;

/** The default alphabet goes unnamed, since reading options slows a native call. */
const nativeOptions = ({ name, padded }: Base64Alphabet) => (padded ? undefined : { alphabet: name });

export const encodeBase64: FastEncoder<Base64Alphabet> = (bytes: Uint8Array & NativeMethods, alphabet) =>
  bytes.toBase64 && !prefersBuffer(bytes)
    ? bytes.toBase64(nativeOptions(alphabet))
    : bufferText(bytes, alphabet.name);

function decodeByLoop(text: string, end: number, length: number, values: Int8Array): Bytes | undefined {
  const bytes = new Uint8Array(length);
  // A character that is no symbol makes this negative, so one test at the end finds them all.
  let errors = 0;
  for (let index = 0, written = 0; index < end; index += 4) {
    const a = text.charCodeAt(index);
    const b = text.charCodeAt(index + 1);
    const c = index + 2 < end ? text.charCodeAt(index + 2) : 0x41;
    const d = index + 3 < end ? text.charCodeAt(index + 3) : 0x41;
    const group =
      ((values[a & 0xff] as number) << 18) |
      ((values[b & 0xff] as number) << 12) |
      ((values[c & 0xff] as number) << 6) |
      (values[d & 0xff] as number);
    errors |= group | (0xff - (a | b | c | d));
    // A typed array drops what a short last group writes past its end.
    bytes[written++] = group >> 16;
    bytes[written++] = group >> 8;
    bytes[written++] = group;
  }
  return errors < 0 ? undefined : bytes;
}

/** Native decoders skip what they dislike. Whatever they skip shortens the result, and that gives it away. */
function decodeNatively(text: string, length: number, { alphabet, values }: DecodeRules<Base64Alphabet>) {
  if ('setFromBase64' in Uint8Array.prototype) {
    // Twice as fast as fromBase64, which decodes into a buffer of its own and copies from there.
    const bytes: Bytes & NativeMethods = new Uint8Array(length);
    return bytes.setFromBase64?.(text, nativeOptions(alphabet)).written === length && bytes;
  }
  // Buffer takes both alphabets, and reads only a character's low byte. V8 answers the regex without a scan.
  const hasOther = (index: number) => text.includes(alphabet.otherSymbols[index] as string);
  if (values === alphabet.values && (hasOther(0) || hasOther(1))) return false;
  const buffer = !/[^\0-\xff]/.test(text) && nodeBuffer?.allocUnsafeSlow(length);
  return buffer && buffer.write(text, alphabet.name) === length && new Uint8Array(buffer.buffer);
}

/** Counts the line endings of evenly wrapped text. Missing some is safe: the result comes out too short. */
function countLineEndings(text: string, end: number): number {
  const stride = text.indexOf('\n') + 1;
  let count = 0;
  for (let index = stride - 1; index < end && text.charCodeAt(index) === 0x0a; index += stride) {
    count += text.charCodeAt(index - 1) === 0x0d ? 2 : 1;
  }
  return count;
}

export const decodeBase64: FastDecoder<Base64Alphabet> = (units, rules) => {
  const text =
    typeof units === 'string' ? units : units.length < SAFE_STRING_LENGTH ? latin1String(units) : '';
  const { values, whitespace } = rules;
  let padEnd = text.length;
  while (whitespace && values[text.charCodeAt(padEnd - 1)] === WHITESPACE) padEnd--;
  const end = beforePadding(text, padEnd);
  const symbols = whitespace ? end - countLineEndings(text, end) : end;
  if (!hasValidEnding(text, end, symbols, padEnd - end, rules)) return undefined;

  const length = Math.floor((symbols * 6) / 8);
  return (
    (length > LOOP_LIMIT && probe(() => decodeNatively(text, length, rules))) ||
    decodeByLoop(text, end, length, values)
  );
};
