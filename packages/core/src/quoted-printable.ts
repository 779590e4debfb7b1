import { copyInto, payloadText, scanAll, scanChunks, scanToError } from './engine/decoding.ts';
import { writeAll, writeChunks } from './engine/encoding.ts';
import { quotedPrintableScanner } from './escape/quoted-printable-scanner.ts';
import { quotedPrintableLength, quotedPrintableWriter } from './escape/quoted-printable-writer.ts';
import { checkCount } from './input/arguments.ts';
import type { QuotedPrintableOptions, TextDecodeOptions } from './model/options.ts';
import type { BinaryData, Bytes, Data, DecodeResult, Decoder, EncodedText, Encoder } from './model/types.ts';

/**
 * Encodes to quoted-printable (RFC 2045), in lines of at most 76. LF and CRLF stay as they are, unless
 * `binary` is set. A string is taken as UTF-8.
 *
 * @example
 * encode('é=') // => '=C3=A9=3D'
 */
export function encode(data: Data, options?: QuotedPrintableOptions): string {
  return writeAll(quotedPrintableWriter(options), data, options);
}

/**
 * Decodes quoted-printable to bytes. Strict mode refuses a character that had to be escaped, such as a
 * space at the end of a line; lenient mode also passes a malformed escape through.
 *
 * @throws {CodecError} At the first error.
 * @example
 * decode('=C3=A9=3D') // => Uint8Array [195, 169, 61]
 */
export function decode(text: EncodedText, options?: QuotedPrintableOptions): Bytes {
  return scanAll(quotedPrintableScanner(options), text);
}

/** Decodes quoted-printable, then reads the bytes as strict UTF-8. An error in that second step has `stage: 'text'`. */
export function decodeText(text: EncodedText, options?: QuotedPrintableOptions & TextDecodeOptions): string {
  return payloadText(decode(text, options), options);
}

/** Decodes into `target` and gives the bytes written. Throws a `RangeError` if they do not fit. */
export function decodeInto(text: EncodedText, target: BinaryData, options?: QuotedPrintableOptions): number {
  return copyInto(decode(text, options), target);
}

/** Like `decode`, but gives the error and the whole groups before it instead of throwing. */
export function tryDecode(text: EncodedText, options?: QuotedPrintableOptions): DecodeResult {
  return scanToError(quotedPrintableScanner(options), text);
}

/** The most that `encode` can write for `byteCount` bytes. */
export function encodedLength(byteCount: number, options?: QuotedPrintableOptions): number {
  return quotedPrintableLength(byteCount, options);
}

/** The most bytes that a text of this length can decode to, under any options. */
export function maxDecodedLength(textLength: number): number {
  return checkCount('textLength', textLength) * 3;
}

/** Makes an encoder for data that arrives in chunks. */
export function encoder(options?: QuotedPrintableOptions): Encoder {
  return writeChunks(quotedPrintableWriter(options), options);
}

/** Makes a decoder for text that arrives in chunks. */
export function decoder(options?: QuotedPrintableOptions): Decoder {
  return scanChunks(quotedPrintableScanner(options), options);
}
