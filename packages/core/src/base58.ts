import { base58Scanner, base58Writer } from './base58/codec.ts';
import { DIGITS_PER_BYTE } from './base58/numbers.ts';
import { copyInto, payloadText, scanAll, scanChunks, scanToError } from './engine/decoding.ts';
import { writeAll, writeChunks } from './engine/encoding.ts';
import { laidOutLength, layoutOf } from './engine/layout.ts';
import { checkCount } from './input/arguments.ts';
import type { SymbolOptions, TextDecodeOptions } from './model/options.ts';
import type { BinaryData, Bytes, Data, DecodeResult, Decoder, EncodedText, Encoder } from './model/types.ts';

/**
 * Encodes up to 1 MiB to Bitcoin's Base58, with no checksum. A string is taken as UTF-8.
 *
 * @example
 * encode('ccc') // => 'aPEr'
 */
export function encode(data: Data, options?: SymbolOptions): string {
  return writeAll(base58Writer(options), data, options);
}

/**
 * Decodes Base58 to at most 1 MiB of bytes.
 *
 * @throws {CodecError} At the first error.
 * @example
 * decode('aPEr') // => Uint8Array [99, 99, 99]
 */
export function decode(text: EncodedText, options?: SymbolOptions): Bytes {
  return scanAll(base58Scanner(options), text);
}

/** Decodes Base58, then reads the bytes as strict UTF-8. An error in that second step has `stage: 'text'`. */
export function decodeText(text: EncodedText, options?: SymbolOptions & TextDecodeOptions): string {
  return payloadText(decode(text, options), options);
}

/** Decodes into `target` and gives the bytes written. Throws a `RangeError` if they do not fit. */
export function decodeInto(text: EncodedText, target: BinaryData, options?: SymbolOptions): number {
  return copyInto(decode(text, options), target);
}

/** Like `decode`, but gives the error and the whole groups before it instead of throwing. */
export function tryDecode(text: EncodedText, options?: SymbolOptions): DecodeResult {
  return scanToError(base58Scanner(options), text);
}

/** The most that `encode` can write for `byteCount` bytes. */
export function encodedLength(byteCount: number, options?: SymbolOptions): number {
  return laidOutLength(Math.ceil(checkCount('byteCount', byteCount) * DIGITS_PER_BYTE), layoutOf(options));
}

/** The most bytes that a text of this length can decode to, under any options. */
export function maxDecodedLength(textLength: number): number {
  return checkCount('textLength', textLength);
}

/** Makes an encoder for data that arrives in chunks. It gives all its output at the end. */
export function encoder(options?: SymbolOptions): Encoder {
  return writeChunks(base58Writer(options), options);
}

/** Makes a decoder for text that arrives in chunks. It gives all its output at the end. */
export function decoder(options?: SymbolOptions): Decoder {
  return scanChunks(base58Scanner(options), options);
}
