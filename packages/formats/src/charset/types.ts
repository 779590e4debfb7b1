import type { BinaryData, Bytes } from 'sextet';

/** How to read bytes as text. */
export interface CharsetDecodeOptions {
  /** At bytes that are not valid in the charset: `'throw'` (the default), or `'replace'` with U+FFFD. */
  errors?: 'throw' | 'replace';
  /** What to do with the BOM of UTF-8 or UTF-16: `'keep'` (the default), `'strip'` or `'reject'`. */
  bom?: 'keep' | 'strip' | 'reject';
}

/** How to write text as bytes. */
export interface CharsetEncodeOptions {
  /** At a character that does not fit: `'throw'` (the default), or `'replace'` with `?` (U+FFFD in Unicode). */
  errors?: 'throw' | 'replace';
  /** Whether to start with a BOM. Only UTF-8 and UTF-16 have one; the others ignore this. */
  bom?: boolean;
}

/** Decodes piece by piece. Where the pieces are cut changes neither the text nor a fault's offset. */
export interface CharsetDecoder {
  push(chunk: BinaryData): string;
  end(): string;
}

/** Encodes piece by piece. A piece may end inside a surrogate pair. */
export interface CharsetEncoder {
  push(chunk: string): Bytes;
  end(): Bytes;
}
