/**
 * Text or bytes, in a form that JSON can hold. A string that is not well-formed Unicode is given
 * as its UTF-16 code units, because many JSON parsers refuse or replace a lone surrogate.
 */
export type Value = string | { hex: string } | { codeUnits: number[] };

/** The `CodecError` that a call must throw. */
export interface Fault {
  code: string;
  offset: number;
  /** `'text'` where the offset counts decoded bytes. */
  stage?: 'text';
}

/** What a call gives: a result or an error, never both. */
export type Outcome = { result: Value; fault?: never } | { fault: Fault; result?: never };

/** The codecs that vectors cover, by subpath. */
export type VectorCodec =
  | 'base64'
  | 'base64url'
  | 'base32'
  | 'base32hex'
  | 'crockford'
  | 'hex'
  | 'base58'
  | 'ascii85'
  | 'z85'
  | 'percent'
  | 'quoted-printable'
  | 'utf8'
  | 'utf16le'
  | 'utf16be'
  | 'latin1';

/** One call, `codec[operation](input, options)`, and its outcome. */
export type Vector = Outcome & {
  /** `topic/case`, such as `padding/one-byte`. */
  name: string;
  codec: VectorCodec;
  operation: 'encode' | 'decode' | 'decodeText';
  input: Value;
  options?: Record<string, string | number | boolean>;
  /** A sentence on what the vector shows. */
  shows: string;
  /** The specification or independent tool that the outcome comes from. */
  source: string;
};

/**
 * Turns a vector's input or result into the string or bytes that it stands for.
 *
 * @example
 * fromValue({ hex: '6869' }) // => Uint8Array [104, 105]
 */
export function fromValue(value: Value): string | Uint8Array<ArrayBuffer> {
  if (typeof value === 'string') return value;
  if ('codeUnits' in value) return String.fromCharCode(...value.codeUnits);
  return Uint8Array.from(value.hex.match(/../g) ?? [], (pair) => Number.parseInt(pair, 16));
}

export const toHex = (bytes: Uint8Array): string =>
  Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
