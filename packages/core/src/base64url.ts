import { decodeBase64Blocks, encodeBase64Blocks } from './fast/base64-blocks.ts';
import { decodeBase64 } from './fast/base64-decode.ts';
import { encodeBase64 } from './fast/base64-native.ts';
import type { Base64Options, TextDecodeOptions } from './model/options.ts';
import type { BinaryData, Bytes, Data, DecodeResult, Decoder, EncodedText, Encoder } from './model/types.ts';
import { BASE64URL } from './radix/base64-alphabets.ts';
import { decodeBase64Into, decodeBase64Text } from './radix-api/base64-calls.ts';
import { capacityFor, decoderFor, encoderFor, lengthFor } from './radix-api/chunked.ts';
import { type Explanation, explainData, explainEncoded, type Group } from './radix-api/explain.ts';
import { decodeWith, encodeWith, tryDecodeWith } from './radix-api/one-call.ts';

/**
 * Encodes to URL-safe Base64 (RFC 4648, section 5), by default without padding. A string is taken as UTF-8.
 *
 * @example
 * encode('ok?>') // => 'b2s_Pg'
 */
export function encode(data: Data, options?: Base64Options): string {
  return encodeWith(BASE64URL, encodeBase64, data, options);
}

/**
 * Decodes URL-safe Base64 to bytes. Strict mode refuses padding, unless `padding` asks for it.
 *
 * @throws {CodecError} At the first error.
 * @example
 * decode('b2s_Pg') // => Uint8Array [111, 107, 63, 62]
 */
export function decode(text: EncodedText, options?: Base64Options): Bytes {
  return decodeWith(BASE64URL, decodeBase64, text, options);
}

/** Decodes base64url, then reads the bytes as strict UTF-8. An error in that second step has `stage: 'text'`. */
export function decodeText(text: EncodedText, options?: Base64Options & TextDecodeOptions): string {
  return decodeBase64Text(BASE64URL, text, options);
}

/** Decodes into `target` and gives the bytes written. Throws a `RangeError` if they do not fit. */
export function decodeInto(text: EncodedText, target: BinaryData, options?: Base64Options): number {
  return decodeBase64Into(BASE64URL, text, target, options);
}

/** Like `decode`, but gives the error and the whole groups before it instead of throwing. */
export function tryDecode(text: EncodedText, options?: Base64Options): DecodeResult {
  return tryDecodeWith(BASE64URL, decodeBase64, text, options, decodeBase64Blocks);
}

/** The exact length of what `encode` writes for `byteCount` bytes. */
export function encodedLength(byteCount: number, options?: Base64Options): number {
  return lengthFor(BASE64URL, byteCount, options);
}

/** The most bytes that a text of this length can decode to, under any options. */
export function maxDecodedLength(textLength: number): number {
  return capacityFor(BASE64URL, textLength);
}

/** Makes an encoder for data that arrives in chunks. */
export function encoder(options?: Base64Options): Encoder {
  return encoderFor(BASE64URL, encodeBase64Blocks, options);
}

/** Makes a decoder for text that arrives in chunks. */
export function decoder(options?: Base64Options): Decoder {
  return decoderFor(BASE64URL, decodeBase64Blocks, options);
}

/** Gives the bytes, bits, characters and padding of each group that `encode` writes. Meant for short input. */
export function explain(data: Data, options?: Base64Options): Group[] {
  return explainData(BASE64URL, data, options);
}

/** Gives the groups that `decode` reads, up to and including one with an error. Meant for short input. */
export function explainText(text: EncodedText, options?: Base64Options): Explanation {
  return explainEncoded(BASE64URL, text, options);
}
