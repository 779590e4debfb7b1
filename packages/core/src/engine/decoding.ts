import { CodecError, faultOf } from '../errors/codec-error.ts';
import type { TextDecodeOptions } from '../options.ts';
import { readText } from '../text/decoding.ts';
import { UTF8 } from '../text/utf8-reader.ts';
import type { BinaryData, Bytes, DecodeResult, Decoder, EncodedText } from '../types.ts';
import { toBytes, toUnits, type Units } from './arguments.ts';
import { head, incremental, wholeCharacters } from './chunks.ts';

/** Where a scanner writes. It sets `bytes`, or keeps a large enough one. `length` covers whole groups only. */
export interface Output {
  bytes?: Bytes | undefined;
  length: number;
}

/**
 * The judge of one text, which it may get in several chunks; this one starts at offset `base`.
 * It throws at the first fault, and otherwise gives how many units it used. `last` must use them all.
 */
export type Scanner = (units: Units, base: number, last: boolean, output: Output) => number;

const resultOf = ({ bytes = new Uint8Array(), length }: Output): Bytes =>
  length < bytes.length ? bytes.slice(0, length) : bytes;

export function scanAll(scanner: Scanner, text: EncodedText): Bytes {
  const output = { length: 0 };
  scanner(toUnits(text), 0, true, output);
  return resultOf(output);
}

export function scanToFault(scanner: Scanner, text: EncodedText): DecodeResult {
  const output = { length: 0 };
  const fault = faultOf(() => scanner(toUnits(text), 0, true, output));
  return { bytes: resultOf(output), ...fault };
}

/** The largest working array that a decoder keeps between chunks: 4 MiB. */
const MAX_SPARE = 0x40_0000;

export function scanChunks(scanner: Scanner): Decoder {
  // An array whose content was copied out serves the next chunk: fresh memory costs more than decoding.
  let spare: Bytes | undefined;
  return incremental((units, base, last) => {
    const output: Output = { bytes: spare, length: 0 };
    // A scanner never sees half a character, so it names the same one wherever the chunks were cut.
    const used = scanner(last ? units : head(units, wholeCharacters(units)), base, last, output);
    const result = resultOf(output);
    const { bytes } = output;
    spare = bytes && bytes !== result && bytes.length <= MAX_SPARE ? bytes : undefined;
    return [result, used];
  });
}

/** The second stage of `decodeText`. */
export function payloadText(bytes: Bytes, options?: TextDecodeOptions): string {
  try {
    return readText(UTF8, bytes, options);
  } catch (error) {
    throw error instanceof CodecError ? new CodecError({ ...error.toJSON(), stage: 'text' }) : error;
  }
}

/** The second stage of `decodeInto`. Decoding comes first, so that a fault leaves the target as it was. */
export function copyInto(bytes: Bytes, target: BinaryData): number {
  const room = toBytes(target);
  if (bytes.length > room.length) {
    throw new RangeError(`The target holds ${room.length} bytes, but ${bytes.length} are needed`);
  }
  room.set(bytes);
  return bytes.length;
}
