import { base85Scanner } from './base85/scanner.ts';
import { Z85 } from './base85/variant.ts';
import { base85Length, base85Writer } from './base85/writer.ts';
import { copyInto, payloadText, scanAll, scanChunks, scanToError } from './engine/decoding.ts';
import { writeAll, writeChunks } from './engine/encoding.ts';
import { checkCount } from './input/arguments.ts';
import type { SymbolOptions, TextDecodeOptions } from './model/options.ts';
import type { BinaryData, Bytes, Data, DecodeResult, Decoder, EncodedText, Encoder } from './model/types.ts';

/**
 * Encodes to ZeroMQ's Z85, which takes only a multiple of four bytes. A string is taken as UTF-8.
 *
 * @example
 * encode('test') // => 'By/Jn'
 */
export function encode(data: Data, options?: SymbolOptions): string {
  return writeAll(base85Writer(Z85, false, options), data, options);
}

/**
 * Decodes Z85 to bytes. Only whole groups of five characters are accepted.
 *
 * @throws {CodecError} At the first error.
 * @example
 * decode('By/Jn') // => Uint8Array [116, 101, 115, 116]
 */
export function decode(text: EncodedText, options?: SymbolOptions): Bytes {
  return scanAll(base85Scanner(Z85, false, options), text);
}

/** Decodes Z85, then reads the bytes as strict UTF-8. An error in that second step has `stage: 'text'`. */
export function decodeText(text: EncodedText, options?: SymbolOptions & TextDecodeOptions): string {
  return payloadText(decode(text, options), options);
}

/** Decodes into `target` and gives the bytes written. Throws a `RangeError` if they do not fit. */
export function decodeInto(text: EncodedText, target: BinaryData, options?: SymbolOptions): number {
  return copyInto(decode(text, options), target);
}

/** Like `decode`, but gives the error and the whole groups before it instead of throwing. */
export function tryDecode(text: EncodedText, options?: SymbolOptions): DecodeResult {
  return scanToError(base85Scanner(Z85, false, options), text);
}

/** The exact length of what `encode` writes for `byteCount` bytes, rounded up to a multiple of four. */
export function encodedLength(byteCount: number, options?: SymbolOptions): number {
  return base85Length(Z85, false, byteCount, options);
}

/** The most bytes that a text of this length can decode to, under any options. */
export function maxDecodedLength(textLength: number): number {
  return Math.floor(checkCount('textLength', textLength) / 5) * 4;
}

/** Makes an encoder for data that arrives in chunks. */
export function encoder(options?: SymbolOptions): Encoder {
  return writeChunks(base85Writer(Z85, false, options), options);
}

/** Makes a decoder for text that arrives in chunks. */
export function decoder(options?: SymbolOptions): Decoder {
  return scanChunks(base85Scanner(Z85, false, options), options);
}
