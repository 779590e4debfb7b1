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

/** Decodes piece by piece. Where the pieces are cut changes neither the text nor an error's offset. */
export interface CharsetDecoder {
  push(chunk: BinaryData): string;
  end(): string;
}

/** Encodes piece by piece. A piece may end inside a surrogate pair. */
export interface CharsetEncoder {
  push(chunk: string): Bytes;
  end(): Bytes;
}

/** Which charset some bytes are probably in. */
export interface CharsetGuess {
  /** A label for `charset.decode`, in lower case. Plain ASCII is reported as `utf-8`. */
  charset: string;
  /** From 0 to 1. It is 1 only where no other reading is sensible; below 0.5, offer the user a choice. */
  confidence: number;
  /**
   * What settled it: a BOM, only ASCII, valid UTF-8, the pattern of UTF-16, ISO-2022-JP or damaged UTF-8, or
   * statistics. Only `ascii` and `valid-utf-8` promise that every byte decodes.
   */
  evidence: 'bom' | 'ascii' | 'valid-utf-8' | 'pattern' | 'statistics';
}

/** How hard to look for a charset. */
export interface CharsetDetectOptions {
  /** With `false`, only Unicode and ISO-2022-JP are found. That is much quicker, and loads no tables. */
  statistics?: boolean;
}

/** Encodes whole characters. Errors index the piece that it was given. */
export type PieceWriter = (text: string, last: boolean) => Bytes;

/** Deals with the character at an offset that does not fit: throws, or returns to have `?` written. */
export type OnUnmappable = (text: string, offset: number) => void;
