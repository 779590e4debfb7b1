// Decodes Base64 in one call: with a loop if it is short, and natively if it is long.

import { beforePadding, WHITESPACE } from '../engine/symbol-table.ts';
import type { Units } from '../input/arguments.ts';
import type { Bytes } from '../model/types.ts';
import type { DecodeRules } from '../radix/alphabet.ts';
import type { Base64Alphabet } from '../radix/base64-alphabets.ts';
import { allocate } from '../runtime/scratch.ts';
import { latin1String, SAFE_STRING_LENGTH } from '../runtime/strings.ts';
import { countLineEndings, countWhitespace, nativeSetFromBase64, writeNatively } from './base64-native.ts';
import { hasValidEnding } from './ending.ts';
import type { FastDecoder } from './types.ts';

/** Up to this many bytes, the loop is done before a native call has started. */
const LOOP_LIMIT = 64;
/** A native call starts sooner on scratch memory, which V8 does not have to move out of its heap. */
export const SCRATCH_LOOP_LIMIT = 32;

/** Tells whether the first `end` characters were all symbols. It may write two bytes more than they carry. */
function writeByLoop(text: string, end: number, target: Bytes, values: Int8Array): boolean {
  for (let index = 0, written = 0; index < end; index += 4) {
    const a = text.charCodeAt(index);
    const b = text.charCodeAt(index + 1);
    const c = index + 2 < end ? text.charCodeAt(index + 2) : 0x41;
    const d = index + 3 < end ? text.charCodeAt(index + 3) : 0x41;
    if ((a | b | c | d) > 0xff) return false;
    // Any other character has a negative value, which makes the whole group negative.
    const group =
      ((values[a] as number) << 18) |
      ((values[b] as number) << 12) |
      ((values[c] as number) << 6) |
      (values[d] as number);
    if (group < 0) return false;
    // A typed array drops what a short last group writes past its end.
    target[written++] = group >> 16;
    target[written++] = group >> 8;
    target[written++] = group;
  }
  return true;
}

/**
 * Decodes a valid text into memory from `scratchFor`, or without that into a new array. Gives nothing for any other text.
 * The result is the first `length` of `bytes`.
 */
export function decodeBase64To(
  scratchFor: ((length: number) => Bytes) | undefined,
  units: Units,
  rules: DecodeRules<Base64Alphabet>,
  count = countLineEndings,
): { bytes: Bytes; length: number } | undefined {
  const text =
    typeof units === 'string' ? units : units.length < SAFE_STRING_LENGTH ? latin1String(units) : '';
  if (!text) return undefined;
  const { values, whitespace } = rules;
  let padEnd = text.length;
  while (whitespace && values[text.charCodeAt(padEnd - 1)] === WHITESPACE) padEnd--;
  const end = beforePadding(text, padEnd);
  // Only a native call skips white space, so for the loop there is no need to count it.
  const symbols = whitespace && end > LOOP_LIMIT ? end - count(text, end) : end;

  if (hasValidEnding(text, end, symbols, padEnd - end, rules)) {
    const length = Math.floor((symbols * 3) / 4);
    const isLong = length > (scratchFor ? SCRATCH_LOOP_LIMIT : LOOP_LIMIT);
    const bytes =
      scratchFor?.(length) ?? (isLong && !nativeSetFromBase64 ? allocate(length) : new Uint8Array(length));
    if ((isLong && writeNatively(text, bytes, rules) === length) || writeByLoop(text, end, bytes, values))
      return { bytes, length };
  }
  return whitespace && count !== countWhitespace
    ? decodeBase64To(scratchFor, text, rules, countWhitespace)
    : undefined;
}

export const decodeBase64: FastDecoder<Base64Alphabet> = (units, rules) => {
  const bytes = decodeBase64To(undefined, units, rules)?.bytes;
  // The caller gets a plain array, never a Buffer.
  return bytes && bytes.length > LOOP_LIMIT && !nativeSetFromBase64 ? new Uint8Array(bytes.buffer) : bytes;
};
