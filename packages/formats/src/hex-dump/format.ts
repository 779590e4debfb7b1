import type { BinaryData } from 'sextet';
import * as hex from 'sextet/hex';
import * as latin1 from 'sextet/latin1';
import { bytesOf, choice, wholeNumber } from '../input/arguments.ts';

/** How to write bytes as hex. */
export interface HexFormatOptions {
  /** An `xxd` dump (the default), digits alone, bytes with spaces between, or a C array as from `xxd -i`. */
  style?: 'xxd' | 'plain' | 'spaced' | 'c-array';
  /** Bytes in a line, or 0 for one line. By default 16 in a dump, 12 in an array, and else 0. */
  columns?: number;
  case?: 'lower' | 'upper';
  /** The offset of a dump's first byte, for showing a part of something larger. */
  startOffset?: number;
}

const DEFAULT_COLUMNS = { xxd: 16, 'c-array': 12, plain: 0, spaced: 0 };

/**
 * Writes bytes as hex for people to read. A dump and an array end with a newline. A string is taken as UTF-8.
 *
 * @example
 * hexDump.format('hi', { columns: 2 }) // => '00000000: 6869  hi\n'
 * @example
 * hexDump.format('hi', { style: 'spaced' }) // => '68 69'
 */
export function format(data: BinaryData | string, options?: HexFormatOptions): string {
  const bytes = bytesOf(data);
  const style = choice('style', options?.style, ['xxd', 'plain', 'spaced', 'c-array']);
  const letterCase = choice('case', options?.case, ['lower', 'upper']);
  const columns = wholeNumber('columns', options?.columns, DEFAULT_COLUMNS[style]) || bytes.length;
  const startOffset = wholeNumber('startOffset', options?.startOffset, 0);

  const digits = (row: Uint8Array, wrap: number) =>
    hex.encode(row, { case: letterCase, wrap, separator: ' ' });
  const lines = (write: (row: Uint8Array, start: number) => string) =>
    Array.from({ length: bytes.length && Math.ceil(bytes.length / columns) }, (_, index) =>
      write(bytes.subarray(index * columns, (index + 1) * columns), index * columns),
    );

  if (style === 'plain' || style === 'spaced')
    return lines((row) => digits(row, style === 'plain' ? 0 : 2)).join('\n');
  if (style === 'c-array') {
    const items = lines((row) => `\n  0x${digits(row, 2).replaceAll(' ', ', 0x')}`).join(',');
    return `unsigned char data[] = {${items}\n};\nunsigned int data_len = ${bytes.length};\n`;
  }
  const text = latin1.decode(bytes.map((byte) => (byte >= 0x20 && byte < 0x7f ? byte : 0x2e)));
  const width = 2 * columns + Math.ceil(columns / 2) - 1;
  return lines((row, start) => {
    const offset = (startOffset + start).toString(16).padStart(8, '0');
    return `${offset}: ${digits(row, 4).padEnd(width)}  ${text.slice(start, start + columns)}\n`;
  }).join('');
}
