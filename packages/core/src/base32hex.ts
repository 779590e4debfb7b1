import { copyInto, payloadText } from './engine/decoding.ts';
import { decodeShort, encodeBySimd } from './fast/hex-and-base32.ts';
import { simdDecode, simdEncode } from './fast/simd.ts';
import type { Base32Options, TextDecodeOptions } from './model/options.ts';
import type { BinaryData, Bytes, Data, DecodeResult, Decoder, EncodedText, Encoder } from './model/types.ts';
import { BASE32HEX } from './radix/base32-alphabets.ts';
import { capacityFor, decoderFor, encoderFor, lengthFor } from './radix-api/chunked.ts';
import { type Explanation, explainData, explainEncoded, type Group } from './radix-api/explain.ts';
import { decodeWith, encodeWith, tryDecodeWith } from './radix-api/one-call.ts';

/**
 * Encodes to base32hex (RFC 4648, section 7), which sorts as its bytes do. A string is taken as UTF-8.
 *
 * @example
 * encode('foo') // => 'CPNMU==='
 */
export function encode(data: Data, options?: Base32Options): string {
  return encodeWith(BASE32HEX, encodeBySimd, data, options);
}

/**
 * Decodes base32hex to bytes. Lower case is accepted outside strict mode.
 *
 * @throws {CodecError} At the first error.
 * @example
 * decode('CPNMU===') // => Uint8Array [102, 111, 111]
 */
export function decode(text: EncodedText, options?: Base32Options): Bytes {
  return decodeWith(BASE32HEX, decodeShort, text, options, simdDecode);
}

/** Decodes base32hex, then reads the bytes as strict UTF-8. An error in that second step has `stage: 'text'`. */
export function decodeText(text: EncodedText, options?: Base32Options & TextDecodeOptions): string {
  return payloadText(decode(text, options), options);
}

/** Decodes into `target` and gives the bytes written. Throws a `RangeError` if they do not fit. */
export function decodeInto(text: EncodedText, target: BinaryData, options?: Base32Options): number {
  return copyInto(decode(text, options), target);
}

/** Like `decode`, but gives the error and the whole groups before it instead of throwing. */
export function tryDecode(text: EncodedText, options?: Base32Options): DecodeResult {
  return tryDecodeWith(BASE32HEX, decodeShort, text, options, simdDecode);
}

/** The exact length of what `encode` writes for `byteCount` bytes. */
export function encodedLength(byteCount: number, options?: Base32Options): number {
  return lengthFor(BASE32HEX, byteCount, options);
}

/** The most bytes that a text of this length can decode to, under any options. */
export function maxDecodedLength(textLength: number): number {
  return capacityFor(BASE32HEX, textLength);
}

/** Makes an encoder for data that arrives in chunks. */
export function encoder(options?: Base32Options): Encoder {
  return encoderFor(BASE32HEX, simdEncode, options);
}

/** Makes a decoder for text that arrives in chunks. */
export function decoder(options?: Base32Options): Decoder {
  return decoderFor(BASE32HEX, simdDecode, options);
}

/** Gives the bytes, bits, characters and padding of each group that `encode` writes. Meant for short input. */
export function explain(data: Data, options?: Base32Options): Group[] {
  return explainData(BASE32HEX, data, options);
}

/** Gives the groups that `decode` reads, up to and including one with an error. Meant for short input. */
export function explainText(text: EncodedText, options?: Base32Options): Explanation {
  return explainEncoded(BASE32HEX, text, options);
}
