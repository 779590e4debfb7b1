import type { TextDecodeOptions, TextEncodeOptions } from './model/options.ts';
import type { BinaryData, Bytes, Incremental, TextDecodeResult } from './model/types.ts';
import { readChunks, readText, readToError } from './text/decoding.ts';
import { writeText } from './text/encoding.ts';
import { BIG_ENDIAN, utf16Reader, utf16Writer } from './text/utf16.ts';

const READER = /* @__PURE__ */ utf16Reader(BIG_ENDIAN);

/**
 * Encodes text as big-endian UTF-16. A lone surrogate throws, unless `errors` is `'replace'`.
 *
 * @example
 * encode('é') // => Uint8Array [0, 233]
 */
export function encode(text: string, options?: TextEncodeOptions): Bytes {
  return writeText(utf16Writer(BIG_ENDIAN), text, options);
}

/**
 * Decodes big-endian UTF-16. An ill-formed sequence throws, unless `errors` is `'replace'`.
 *
 * @example
 * decode(new Uint8Array([0, 233])) // => 'é'
 */
export function decode(bytes: BinaryData, options?: TextDecodeOptions): string {
  return readText(READER, bytes, options);
}

/** Like `decode`, but gives the error and the text before it instead of throwing. */
export function tryDecode(bytes: BinaryData, options?: TextDecodeOptions): TextDecodeResult {
  return readToError(READER, bytes, options);
}

/** Makes a decoder for bytes that arrive in chunks. It gives strings, and never splits a character. */
export function decoder(options?: TextDecodeOptions): Incremental<BinaryData, string> {
  return readChunks(READER, options);
}
