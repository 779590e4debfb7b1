// `decodeText` and `decodeInto` for Base64. Valid input goes through scratch memory, so no array is made on the way.

import { copyInto, payloadText, scanAll } from '../engine/decoding.ts';
import { decodeBase64To, SCRATCH_LOOP_LIMIT } from '../fast/base64-decode.ts';
import { replacesErrors, toBytes, toUnits } from '../input/arguments.ts';
import type { Base64Options, TextDecodeOptions } from '../model/options.ts';
import type { BinaryData, Bytes, EncodedText } from '../model/types.ts';
import type { DecodeRules } from '../radix/alphabet.ts';
import type { Base64Alphabet } from '../radix/base64-alphabets.ts';
import { rulesOf } from '../radix/rules.ts';
import { radixScanner } from '../radix/scanner.ts';
import { probe } from '../runtime/platform.ts';
import { allocate, bufferText, SCRATCH_SIZE, scratch } from '../runtime/scratch.ts';
import { SAFE_STRING_LENGTH } from '../runtime/strings.ts';
import { bomOption } from '../text/decoding.ts';
import { readNatively } from '../text/utf8-reader.ts';

const scratchBuffer = /* @__PURE__ */ probe(() => scratch.buffer) as ArrayBuffer;
/** For the loop, which is a fifth slower once it has seen both plain arrays and a `Buffer`. */
const plainScratch = /* @__PURE__ */ new Uint8Array(scratchBuffer);

const MAX_SPARE = 0x80_0000;
/** The last long array, until the garbage collector wants it. */
let spare: WeakRef<Bytes> | undefined;

/** Gives room for at least `length` bytes. A run of long inputs shares one array too. */
function roomFor(length: number): Bytes {
  if (length <= SCRATCH_SIZE) return length > SCRATCH_LOOP_LIMIT ? scratch : plainScratch;
  if (length > MAX_SPARE) return allocate(length);
  const kept = spare?.deref();
  if (kept && kept.length >= length) return kept;
  // A WeakRef holds on until the current task ends. Doubling limits how many arrays one task can hold.
  const bytes = allocate(length * 2);
  spare = probe(() => new WeakRef(bytes));
  return bytes;
}

/** A plain view is made in half the time of a `Buffer`'s `subarray`. */
const viewOf = (bytes: Bytes, length: number): Bytes =>
  new Uint8Array(length > SCRATCH_SIZE ? bytes.buffer : scratchBuffer, 0, length);

/** Gives the text of the first `length` bytes if they are valid UTF-8, or nothing. */
function validText(bytes: Bytes, length: number): string | undefined {
  const text =
    length < SAFE_STRING_LENGTH
      ? bufferText(length > SCRATCH_SIZE ? bytes : scratch, undefined, length)
      : undefined;
  // Buffer writes U+FFFD for each error. Where there is one, the strict decoder decides.
  return text === undefined || text.includes('\ufffd') ? readNatively(viewOf(bytes, length)) : text;
}

export function decodeBase64Text(
  alphabet: Base64Alphabet,
  text: EncodedText,
  options?: Base64Options & TextDecodeOptions,
): string {
  const rules = rulesOf(alphabet, options);
  const textOptions =
    options && ({ bom: bomOption(options), errors: replacesErrors(options) ? 'replace' : 'throw' } as const);
  const decoded = decodeBase64To(roomFor, toUnits(text), rules);
  if (!decoded) return payloadText(scanAll(radixScanner(rules), text), textOptions);
  const { bytes, length } = decoded;
  // 0xEF may start a byte order mark, which the options may want stripped or refused.
  const result = textOptions && bytes[0] === 0xef ? undefined : validText(bytes, length);
  return result ?? payloadText(viewOf(bytes, length), textOptions);
}

/** Gives the bytes of a valid text as a view of scratch memory, or nothing. */
export function decodeInScratch(text: EncodedText, rules: DecodeRules<Base64Alphabet>): Bytes | undefined {
  const decoded = decodeBase64To(roomFor, toUnits(text), rules);
  return decoded && viewOf(decoded.bytes, decoded.length);
}

export function decodeBase64Into(
  alphabet: Base64Alphabet,
  text: EncodedText,
  target: BinaryData,
  options?: Base64Options,
): number {
  const rules = rulesOf(alphabet, options);
  const room = toBytes(target);
  const { length } = room;
  const bytes = decodeInScratch(text, rules) ?? scanAll(radixScanner(rules), text);
  return copyInto(bytes, room, length);
}
