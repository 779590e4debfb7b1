import { base85Scanner } from './base85/scanner.ts';
import { ASCII85 } from './base85/variant.ts';
import { base85Length, base85Writer } from './base85/writer.ts';
import { copyInto, payloadText, scanAll, scanChunks, scanToError } from './engine/decoding.ts';
import { writeAll, writeChunks } from './engine/encoding.ts';
import { checkCount, flag } from './input/arguments.ts';
import type { Ascii85Options, TextDecodeOptions } from './model/options.ts';
import type { BinaryData, Bytes, Data, DecodeResult, Decoder, EncodedText, Encoder } from './model/types.ts';

/**
 * Encodes to Ascii85, as in PostScript and PDF, with `z` for four zero bytes. A string is taken as UTF-8.
 *
 * @example
 * encode('hi') // => 'BP@'
 */
export function encode(data: Data, options?: Ascii85Options): string {
  return writeAll(base85Writer(ASCII85, flag(options, 'delimiters'), options), data, options);
}

/**
 * Decodes Ascii85 to bytes. Any last group that does not overflow is accepted.
 *
 * @throws {CodecError} At the first error.
 * @example
 * decode('BP@') // => Uint8Array [104, 105]
 */
export function decode(text: EncodedText, options?: Ascii85Options): Bytes {
  return scanAll(base85Scanner(ASCII85, flag(options, 'delimiters'), options), text);
}

/** Decodes Ascii85, then reads the bytes as strict UTF-8. An error in that second step has `stage: 'text'`. */
export function decodeText(text: EncodedText, options?: Ascii85Options & TextDecodeOptions): string {
  return payloadText(decode(text, options), options);
}

/** Decodes into `target` and gives the bytes written. Throws a `RangeError` if they do not fit. */
export function decodeInto(text: EncodedText, target: BinaryData, options?: Ascii85Options): number {
  return copyInto(decode(text, options), target);
}

/** Like `decode`, but gives the error and the whole groups before it instead of throwing. */
export function tryDecode(text: EncodedText, options?: Ascii85Options): DecodeResult {
  return scanToError(base85Scanner(ASCII85, flag(options, 'delimiters'), options), text);
}

/** The most that `encode` can write for `byteCount` bytes; exact unless a group is all zeros. */
export function encodedLength(byteCount: number, options?: Ascii85Options): number {
  return base85Length(ASCII85, flag(options, 'delimiters'), byteCount, options);
}

/** The most bytes that a text of this length can decode to, under any options. */
export function maxDecodedLength(textLength: number): number {
  return checkCount('textLength', textLength) * 4;
}

/** Makes an encoder for data that arrives in chunks. */
export function encoder(options?: Ascii85Options): Encoder {
  return writeChunks(base85Writer(ASCII85, flag(options, 'delimiters'), options), options);
}

/** Makes a decoder for text that arrives in chunks. */
export function decoder(options?: Ascii85Options): Decoder {
  return scanChunks(base85Scanner(ASCII85, flag(options, 'delimiters'), options), options);
}
