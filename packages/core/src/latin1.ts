import type { ErrorsOption, TextDecodeOptions, TextEncodeOptions } from './model/options.ts';
import type { BinaryData, Bytes, Incremental, TextDecodeResult } from './model/types.ts';
import { readChunks, readText, readToError } from './text/decoding.ts';
import { writeText } from './text/encoding.ts';
import { LATIN1, writeLatin1 } from './text/latin1.ts';

/**
 * Encodes text as ISO-8859-1. A character above U+00FF throws, or becomes `?` if `errors` is `'replace'`.
 *
 * @example
 * encode('é') // => Uint8Array [233]
 */
export function encode(text: string, options?: ErrorsOption): Bytes {
  if ((options as TextEncodeOptions | undefined)?.bom) throw new RangeError('Latin-1 has no byte order mark');
  return writeText(writeLatin1, text, options);
}

/**
 * Decodes true ISO-8859-1, where each byte is its own code point. `TextDecoder` reads windows-1252 instead.
 *
 * @example
 * decode(new Uint8Array([233])) // => 'é'
 */
export function decode(bytes: BinaryData, options?: TextDecodeOptions): string {
  return readText(LATIN1, bytes, options);
}

/** Like `decode`, but gives the error and the text before it instead of throwing. */
export function tryDecode(bytes: BinaryData, options?: TextDecodeOptions): TextDecodeResult {
  return readToError(LATIN1, bytes, options);
}

/** Makes a decoder for bytes that arrive in chunks. It gives strings, and never splits a character. */
export function decoder(options?: TextDecodeOptions): Incremental<BinaryData, string> {
  return readChunks(LATIN1, options);
}
