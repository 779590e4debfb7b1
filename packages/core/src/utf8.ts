import { toBytes } from './input/arguments.ts';
import type { TextDecodeOptions, TextEncodeOptions } from './model/options.ts';
import type { BinaryData, Bytes, Incremental, TextDecodeResult } from './model/types.ts';
import { readChunks, readText, readToError } from './text/decoding.ts';
import { writeText } from './text/encoding.ts';
import { readNatively, UTF8 } from './text/utf8-reader.ts';
import { writeUtf8 } from './text/utf8-writer.ts';

/**
 * Encodes text as UTF-8. A lone surrogate throws, unless `errors` is `'replace'`.
 *
 * @example
 * encode('é') // => Uint8Array [195, 169]
 */
export function encode(text: string, options?: TextEncodeOptions): Bytes {
  return writeText(writeUtf8, text, options);
}

/**
 * Decodes UTF-8. An ill-formed sequence throws, unless `errors` is `'replace'`.
 *
 * @example
 * decode(new Uint8Array([195, 169])) // => 'é'
 */
export function decode(bytes: BinaryData, options?: TextDecodeOptions): string {
  // On short input, setting up the scanner would add a fifth to the time.
  return (options === undefined ? readNatively(toBytes(bytes)) : undefined) ?? readText(UTF8, bytes, options);
}

/** Like `decode`, but gives the error and the text before it instead of throwing. */
export function tryDecode(bytes: BinaryData, options?: TextDecodeOptions): TextDecodeResult {
  return readToError(UTF8, bytes, options);
}

/** Makes a decoder for bytes that arrive in chunks. It gives strings, and never splits a character. */
export function decoder(options?: TextDecodeOptions): Incremental<BinaryData, string> {
  return readChunks(UTF8, options);
}
