// Hex and Base32 in one call.

import { beforePadding } from '../engine/symbol-table.ts';
import { paddedCount, type RadixAlphabet } from '../radix/alphabet.ts';
import { HEX } from '../radix/hex-alphabets.ts';
import { writeSymbols } from '../radix/writer.ts';
import { nativeMethod, nodeBuffer, probe } from '../runtime/platform.ts';
import { bufferText, firstBytes, prefersBuffer } from '../runtime/scratch.ts';
import { asciiString } from '../runtime/strings.ts';
import { hasValidEnding } from './ending.ts';
import { SIMD_THRESHOLD, simdEncode } from './simd.ts';
import type { FastDecoder, FastEncoder } from './types.ts';

const nativeToHex = /* @__PURE__ */ nativeMethod('toHex');
const nativeSetFromHex = /* @__PURE__ */ nativeMethod('setFromHex');

export const encodeBySimd: FastEncoder<RadixAlphabet> = (bytes, length, alphabet) =>
  asciiString(
    writeSymbols(
      alphabet,
      firstBytes(bytes, length),
      new Uint8Array(paddedCount(alphabet, length, false)),
      simdEncode,
    ),
  );

export const encodeHex: FastEncoder<RadixAlphabet> = (bytes, length, alphabet) => {
  const lower =
    nativeToHex && !prefersBuffer(bytes)
      ? nativeToHex.call(firstBytes(bytes, length))
      : bufferText(bytes, 'hex', length);
  return (alphabet === HEX ? lower : lower?.toUpperCase()) ?? encodeBySimd(bytes, length, alphabet);
};

/** For strings too short for the kernels, where setting up the scanner would be most of the work. */
export const decodeShort: FastDecoder<RadixAlphabet> = (text, rules) => {
  if (typeof text !== 'string' || text.length > SIMD_THRESHOLD) return undefined;
  const end = beforePadding(text, text.length);
  if (!hasValidEnding(text, end, end, text.length - end, rules)) return undefined;

  const { values } = rules;
  const { bits } = rules.alphabet;
  const bytes = new Uint8Array((end * bits) >> 3);
  let check = 0;
  let spare = 0;
  let spareBits = 0;
  for (let index = 0, written = 0; index < end; index++) {
    const code = text.charCodeAt(index);
    const value = values[code & 0xff] as number;
    check |= value | (0xff - code);
    spare = (spare << bits) | value;
    spareBits += bits;
    if (spareBits >= 8) {
      spareBits -= 8;
      bytes[written++] = spare >> spareBits;
    }
  }
  return check < 0 ? undefined : bytes;
};

/** Without Buffer, copying a string into the kernels' memory takes longer than all of the native decoder's work. */
export const decodeHex: FastDecoder<RadixAlphabet> = (text, rules) => {
  if (nodeBuffer || !nativeSetFromHex || typeof text !== 'string' || text.length <= SIMD_THRESHOLD)
    return decodeShort(text, rules);
  const bytes = new Uint8Array(text.length >>> 1);
  return probe(() => nativeSetFromHex.call(bytes, text) && bytes);
};
