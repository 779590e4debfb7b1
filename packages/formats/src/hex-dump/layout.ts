import { malformed } from '../input/errors.ts';
import type { FirstRow } from './first-row.ts';
import type { HexParseOptions } from './types.ts';

/** One way to read the groups of digits in a row. */
export interface GroupLayout {
  radix: 2 | 8 | 16;
  /** Digits in a group. */
  width: number;
  /** Bytes in a group. */
  size: number;
  littleEndian: boolean;
}

/** The layouts that fit the first row, the likeliest first. The text column chooses among them. */
export function possibleLayouts(row: FirstRow, byteOrder: HexParseOptions['byteOrder']): GroupLayout[] {
  const { mark, address } = row;
  const cell = row.cell.replace(/^0x/, '');
  const width = cell.length;
  const words = (radix: GroupLayout['radix'], size: number): GroupLayout[] => {
    // xxd shows bytes in their order. hexdump, od and debuggers show words as the machine reads them.
    const machineOrder = !mark || cell !== row.cell;
    const orders = byteOrder ? [byteOrder === 'little'] : [machineOrder, !machineOrder];
    return orders.slice(0, size > 1 ? 2 : 1).map((littleEndian) => ({ radix, width, size, littleEndian }));
  };
  if (mark) {
    // A group of the wrong length is reported where the row is read.
    if (width % 2) return [{ radix: 16, width: width + 1, size: (width + 1) / 2, littleEndian: false }];
    return [...words(16, width / 2), ...(/^[01]{8}$/.test(cell) ? words(2, 1) : [])];
  }
  if (!isAlignedRight(row)) {
    if (width === 3 || width === 6) return words(8, width / 3);
    if ([2, 4, 8, 16].includes(width)) return words(16, width / 2);
  }
  throw malformed(
    row.start + row.line.indexOf(row.cell, address.length),
    row.cell.length,
    'Dump whose groups are neither hex nor octal',
    'It may show characters or decimal numbers. Make it again with xxd, hexdump -C or od -tx1.',
  );
}

/** od fills decimal numbers and characters with spaces, to columns of four or six, and hex with zeros. */
function isAlignedRight({ line, address, cell, lead, gap }: FirstRow): boolean {
  if (address.length !== 7 || lead === 1 || (/[a-f]/i.test(line) && !cell.startsWith('\\'))) return false;
  const isBsdHex = cell.length === 2 && gap === 2;
  return lead + cell.length === 4 || (lead + cell.length === 6 && !isBsdHex);
}
