import type { Bytes } from 'sextet';
import type { Span } from '../scanning.ts';

/** The tool whose dump this is. `offset-dump` is any other with an offset column, such as tcpdump's. */
export type DumpStyle =
  'xxd' | 'hexdump' | 'hexdump-canonical' | 'od' | 'wireshark' | 'format-hex' | 'offset-dump';

/**
 * A dump, or else digits alone (`plain`), digits with separators (`separated`), bytes marked with
 * `0x`, `\x` or `&H` (`prefixed`), or an array or byte string from source code (`literal`).
 */
export type HexStyle = DumpStyle | 'plain' | 'separated' | 'prefixed' | 'literal';

/** Bytes read from hex, and how they were written. */
export interface HexReading {
  bytes: Bytes;
  style: HexStyle;
  /** What the dump left open and how it was taken, or where its text column contradicts its bytes. */
  warnings: { message: string; offset: number; length: number }[];
}

/** Settles what a dump may leave open. Other notations ignore these. */
export interface HexParseOptions {
  /** The most bytes that `*` lines may stand for. 64 MiB by default. */
  maxRepeatedBytes?: number;
  /** The base of the offsets: `hexdump` counts in 16 and `od` in 8. Found from the dump by default. */
  offsetRadix?: 8 | 10 | 16;
  /** The order of the bytes in a group. Found from the tool and the text column by default. */
  byteOrder?: 'big' | 'little';
}

export type Warn = (place: Span, message: string) => void;
