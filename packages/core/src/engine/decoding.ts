import { CodecError, errorOf } from '../errors/codec-error.ts';
import { toBytes, toUnits, type Units } from '../input/arguments.ts';
import { head, incremental, wholeCharacters } from '../input/chunks.ts';
import type { OutputBufferOption, TextDecodeOptions } from '../model/options.ts';
import type { BinaryData, Bytes, DecodeResult, Decoder, EncodedText } from '../model/types.ts';
import { readText } from '../text/decoding.ts';
import { UTF8 } from '../text/utf8-reader.ts';
import { apartFrom, MAX_KEPT, outputBufferOf } from './memory.ts';

/** Where a scanner writes. `length` covers whole groups only. */
export interface ScanOutput {
  bytes?: Bytes | undefined;
  length: number;
}

/**
 * Decodes one text, which may come in several chunks; this one starts at offset `base`.
 * It throws at the first error, and otherwise gives how many units it used. `last` must use them all.
 */
export type Scanner = (units: Units, base: number, last: boolean, output: ScanOutput) => number;

/** Gives the array to write to: the output's own if it holds `size` bytes, and otherwise a new one. */
export function reserve(output: ScanOutput, size: number): Bytes {
  if (!output.bytes || output.bytes.length < size) output.bytes = new Uint8Array(size);
  return output.bytes;
}

const resultOf = ({ bytes = new Uint8Array(), length }: ScanOutput): Bytes =>
  length < bytes.length ? bytes.slice(0, length) : bytes;

export function scanAll(scanner: Scanner, text: EncodedText): Bytes {
  const output = { length: 0 };
  scanner(toUnits(text), 0, true, output);
  return resultOf(output);
}

export function scanToError(scanner: Scanner, text: EncodedText): DecodeResult {
  const output = { length: 0 };
  const outcome = errorOf(() => scanner(toUnits(text), 0, true, output));
  return { bytes: resultOf(output), ...outcome };
}

export function scanChunks(scanner: Scanner, options?: OutputBufferOption): Decoder {
  const outputBuffer = outputBufferOf(options);
  // An array whose content was copied out serves the next chunk: fresh memory costs more than decoding.
  let spare: Bytes | undefined;
  return incremental(
    (units, base, last) => {
      const output: ScanOutput = { bytes: outputBuffer ?? spare, length: 0 };
      // A scanner never sees half a character, so it names the same one wherever the chunks were cut.
      const used = scanner(last ? units : head(units, wholeCharacters(units)), base, last, output);
      const { bytes, length } = output;
      if (bytes && bytes === outputBuffer) return [bytes.subarray(0, length), used];
      const result = resultOf(output);
      spare = bytes && bytes !== result && bytes.length <= MAX_KEPT ? bytes : undefined;
      return [result, used];
    },
    (chunk) => apartFrom(outputBuffer, chunk),
  );
}

/** The second stage of `decodeText`. */
export function payloadText(bytes: Uint8Array, options?: TextDecodeOptions): string {
  try {
    return readText(UTF8, bytes, options);
  } catch (error) {
    throw error instanceof CodecError ? new CodecError({ ...error.toJSON(), stage: 'text' }) : error;
  }
}

/** The second stage of `decodeInto`. Decoding comes first, so that an error leaves the target as it was. */
export function copyInto(bytes: Uint8Array, target: BinaryData, room = toBytes(target).length): number {
  if (bytes.length > room)
    throw new RangeError(`The target holds ${room} bytes, but ${bytes.length} are needed`);
  // Not the target's own method: `bytes` may be scratch memory, which a subclass must not get.
  Uint8Array.prototype.set.call(toBytes(target), bytes);
  return bytes.length;
}
