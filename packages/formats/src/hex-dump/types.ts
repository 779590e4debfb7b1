import type { Bytes } from 'sextet';
import type { TextRange } from '../input/scanning.ts';

/** The tool whose dump this is. `offset-dump` is any other with an offset column, such as tcpdump's. */
export type DumpStyle =
  'xxd' | 'hexdump' | 'hexdump-canonical' | 'od' | 'wireshark' | 'format-hex' | 'offset-dump';

/**
 * A dump, or else digits alone (`plain`), digits with separators (`separated`), bytes marked with
 * `0x`, `\x` or `&H` (`prefixed`), an array or byte string as source code or a debugger has it (`literal`), or
 * decimal numbers without brackets (`decimal`).
 */
export type HexStyle = DumpStyle | 'plain' | 'separated' | 'prefixed' | 'literal' | 'decimal';

/** Bytes read from hex, and how they were written. */
export interface HexReading {
  bytes: Bytes;
  style: HexStyle;
  /** What the text left open and how it was taken, or where a dump's text column contradicts its bytes. */
  warnings: { message: string; offset: number; length: number }[];
}

/** Settles what a dump or a list may leave open. Other notations ignore these. */
export interface HexParseOptions {
  /** The most bytes that `*` lines may stand for. 64 MiB by default. */
  maxRepeatedBytes?: number;
  /** The base of the offsets: `hexdump` counts in 16 and `od` in 8. Found from the dump by default. */
  offsetRadix?: 8 | 10 | 16;
  /** The order of the bytes in a group. Found from the tool and the text column by default. */
  byteOrder?: 'big' | 'little';
  /** The base of the numbers in brackets such as `[79 82 68]`. Found from the numbers by default. */
  listRadix?: 10 | 16;
}

export type WarnAt = (place: TextRange, message: string) => void;
