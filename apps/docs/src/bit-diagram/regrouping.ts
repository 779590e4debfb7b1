import type { Group } from 'sextet';

/** A place in the row of bytes or in the row of characters. It may be empty. */
export interface BitSlot {
  row: 'bytes' | 'characters';
  index: number;
}

/** Neighbouring bits that lie in one byte and in one character. */
export interface BitRun {
  start: number;
  length: number;
  bytes: number;
  characters: number;
}

/** How the bits of one group are cut into bytes and into characters. */
export interface Regrouping {
  group: Group;
  /** The number of bits in one slot of each row. */
  width: Record<BitSlot['row'], number>;
  /** The number of bits in a full group. */
  size: number;
  runs: BitRun[];
}

export function regrouping(group: Group): Regrouping {
  const width = { bytes: 8, characters: group.bits.length / group.symbols.length };
  let size = 8;
  while (size % width.characters > 0) size += 8;

  const runs: BitRun[] = [];
  for (let start = 0; start < group.bits.length; ) {
    const length = Math.min(8 - (start % 8), width.characters - (start % width.characters));
    runs.push({
      start,
      length,
      bytes: Math.floor(start / 8),
      characters: Math.floor(start / width.characters),
    });
    start += length;
  }
  return { group, width, size, runs };
}

export const runsIn = ({ runs }: Regrouping, { row, index }: BitSlot): BitRun[] =>
  runs.filter((run) => run[row] === index);

/** The class that gives a byte and its bits their colour. */
export const byteColour = (index: number): string => `byte-${(index % 3) + 1}`;

/** The ASCII character that a byte stands for, if it can be seen. */
export const letterOf = (byte: number): string | undefined =>
  byte > 0x20 && byte < 0x7f ? String.fromCharCode(byte) : undefined;
