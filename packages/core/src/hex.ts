import { copyInto, payloadText } from './engine/decoding.ts';
import { decodeHex, encodeHex } from './fast/hex-and-base32.ts';
import { simdDecode, simdEncode } from './fast/simd.ts';
import type { HexOptions, TextDecodeOptions } from './model/options.ts';
import type { BinaryData, Bytes, Data, DecodeResult, Decoder, EncodedText, Encoder } from './model/types.ts';
import { HEX, hexAlphabet } from './radix/hex-alphabets.ts';
import { capacityFor, decoderFor, encoderFor, lengthFor } from './radix-api/chunked.ts';
import { type Explanation, explainData, explainEncoded, type Group } from './radix-api/explain.ts';
import { decodeWith, encodeWith, tryDecodeWith } from './radix-api/one-call.ts';

/**
 * Encodes to hex, by default in lower case. A string is taken as UTF-8.
 *
 * @example
 * encode('hi') // => '6869'
 */
export function encode(data: Data, options?: HexOptions): string {
  return encodeWith(hexAlphabet(options), encodeHex, data, options);
}

/**
 * Decodes hex to bytes. Either case is accepted in every mode.
 *
 * @throws {CodecError} At the first error.
 * @example
 * decode('6869') // => Uint8Array [104, 105]
 */
export function decode(text: EncodedText, options?: HexOptions): Bytes {
  return decodeWith(HEX, decodeHex, text, options, simdDecode);
}

/** Decodes hex, then reads the bytes as strict UTF-8. An error in that second step has `stage: 'text'`. */
export function decodeText(text: EncodedText, options?: HexOptions & TextDecodeOptions): string {
  return payloadText(decode(text, options), options);
}

/** Decodes into `target` and gives the bytes written. Throws a `RangeError` if they do not fit. */
export function decodeInto(text: EncodedText, target: BinaryData, options?: HexOptions): number {
  return copyInto(decode(text, options), target);
}

/** Like `decode`, but gives the error and the whole groups before it instead of throwing. */
export function tryDecode(text: EncodedText, options?: HexOptions): DecodeResult {
  return tryDecodeWith(HEX, decodeHex, text, options, simdDecode);
}

/** The exact length of what `encode` writes for `byteCount` bytes. */
export function encodedLength(byteCount: number, options?: HexOptions): number {
  return lengthFor(hexAlphabet(options), byteCount, options);
}

/** The most bytes that a text of this length can decode to, under any options. */
export function maxDecodedLength(textLength: number): number {
  return capacityFor(HEX, textLength);
}

/** Makes an encoder for data that arrives in chunks. */
export function encoder(options?: HexOptions): Encoder {
  return encoderFor(hexAlphabet(options), simdEncode, options);
}

/** Makes a decoder for text that arrives in chunks. */
export function decoder(options?: HexOptions): Decoder {
  return decoderFor(HEX, simdDecode, options);
}

/** Gives the bytes, bits, characters and padding of each group that `encode` writes. Meant for short input. */
export function explain(data: Data, options?: HexOptions): Group[] {
  return explainData(hexAlphabet(options), data, options);
}

/** Gives the groups that `decode` reads, up to and including one with an error. Meant for short input. */
export function explainText(text: EncodedText, options?: HexOptions): Explanation {
  return explainEncoded(HEX, text, options);
}
