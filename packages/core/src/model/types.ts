import type { CodecError } from '../errors/codec-error.ts';
import type { CodecOptions, TextDecodeOptions, TextEncodeOptions } from './options.ts';

/** A plain byte array that fills a buffer of its own. `Blob`, `fetch` and `crypto.subtle` accept it. */
export type Bytes = Uint8Array<ArrayBuffer>;

/** A buffer, or any view of one. A view stands for its own bytes only. */
export type BinaryData = ArrayBufferLike | ArrayBufferView;

/** What can be encoded: bytes, or a string, which is taken as UTF-8. */
export type Data = string | BinaryData;

/** Encoded text: a string, or its ASCII bytes. */
export type EncodedText = string | BinaryData;

/** The whole groups before any error, and the error. */
export interface DecodeResult {
  bytes: Bytes;
  error?: CodecError;
}

/** The text before any error, and the error. */
export interface TextDecodeResult {
  text: string;
  error?: CodecError;
}

/**
 * Converts input that arrives in chunks. Where the chunks are cut never changes a result or an error.
 * One instance takes strings or bytes, not both. After an error it keeps throwing that error.
 */
export interface Incremental<Chunk, Result> {
  /** Takes the next chunk, which the caller may then reuse, and gives as much output as is certain. */
  push(chunk: Chunk): Result;
  /** Checks the ending and gives the rest of the output. */
  end(): Result;
}

/** Takes data in chunks and gives the ASCII bytes of its encoding. */
export type Encoder = Incremental<Data, Bytes>;

/** Takes encoded text in chunks and gives its bytes. */
export type Decoder = Incremental<EncodedText, Bytes>;

/** The shape that every codec module has. */
export interface Codec<Options = CodecOptions> {
  encode(data: Data, options?: Options): string;
  decode(text: EncodedText, options?: Options): Bytes;
  decodeText(text: EncodedText, options?: Options & TextDecodeOptions): string;
  decodeInto(text: EncodedText, target: BinaryData, options?: Options): number;
  tryDecode(text: EncodedText, options?: Options): DecodeResult;
  encodedLength(byteCount: number, options?: Options): number;
  maxDecodedLength(textLength: number): number;
  encoder(options?: Options): Encoder;
  decoder(options?: Options): Decoder;
}

/** The shape of `utf8`, `utf16le`, `utf16be` and `latin1`. */
export interface TextCodec {
  encode(text: string, options?: TextEncodeOptions): Bytes;
  decode(bytes: BinaryData, options?: TextDecodeOptions): string;
  tryDecode(bytes: BinaryData, options?: TextDecodeOptions): TextDecodeResult;
  decoder(options?: TextDecodeOptions): Incremental<BinaryData, string>;
}
