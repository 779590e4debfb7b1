import { copyInto, payloadText, scanAll, scanChunks, scanToError } from './engine/decoding.ts';
import { writeAll, writeChunks } from './engine/encoding.ts';
import { percentScanner, percentWriter } from './escape/percent.ts';
import { checkCount } from './input/arguments.ts';
import type { PercentOptions, TextDecodeOptions } from './model/options.ts';
import type { BinaryData, Bytes, Data, DecodeResult, Decoder, EncodedText, Encoder } from './model/types.ts';

/**
 * Percent-escapes data for a part of a URL, or for a form. A string is taken as UTF-8.
 *
 * @example
 * encode('a b') // => 'a%20b'
 */
export function encode(data: Data, options?: PercentOptions): string {
  return writeAll(percentWriter(options), data, options);
}

/**
 * Undoes percent escapes. Strict mode refuses a character that had to be escaped; lenient mode also
 * passes a malformed escape through.
 *
 * @throws {CodecError} At the first error.
 * @example
 * decode('a%20b') // => Uint8Array [97, 32, 98]
 */
export function decode(text: EncodedText, options?: PercentOptions): Bytes {
  return scanAll(percentScanner(options), text);
}

/** Decodes percent escapes, then reads the bytes as strict UTF-8. An error in that second step has `stage: 'text'`. */
export function decodeText(text: EncodedText, options?: PercentOptions & TextDecodeOptions): string {
  return payloadText(decode(text, options), options);
}

/** Decodes into `target` and gives the bytes written. Throws a `RangeError` if they do not fit. */
export function decodeInto(text: EncodedText, target: BinaryData, options?: PercentOptions): number {
  return copyInto(decode(text, options), target);
}

/** Like `decode`, but gives the error and the whole groups before it instead of throwing. */
export function tryDecode(text: EncodedText, options?: PercentOptions): DecodeResult {
  return scanToError(percentScanner(options), text);
}

/** The most that `encode` can write for `byteCount` bytes. */
export function encodedLength(byteCount: number, _options?: PercentOptions): number {
  return checkCount('byteCount', byteCount) * 3;
}

/** The most bytes that a text of this length can decode to, under any options. */
export function maxDecodedLength(textLength: number): number {
  return checkCount('textLength', textLength) * 3;
}

/** Makes an encoder for data that arrives in chunks. */
export function encoder(options?: PercentOptions): Encoder {
  return writeChunks(percentWriter(options), options);
}

/** Makes a decoder for text that arrives in chunks. */
export function decoder(options?: PercentOptions): Decoder {
  return scanChunks(percentScanner(options), options);
}
