// The tables that describe an alphabet to the kernels. simd.wat gives their layout.
import type { RadixAlphabet } from '../radix/alphabet.ts';

const DECODE_TABLES = 0;
const ENCODE_TABLES = 256;

const sixteen = (entry: (index: number) => number): number[] =>
  Array.from({ length: 16 }, (_, index) => entry(index));

/** Writes the decode tables, and tells whether they need more than three rows. */
export function writeDecodeTables(memory: Uint8Array, bits: number, values: Int8Array): boolean {
  // After joining, a lane holds its bytes in little-endian order.
  const laneSize = bits === 5 ? 8 : 4;
  const laneBytes = (laneSize * bits) / 8;
  const order = sixteen(
    (index) => Math.floor(index / laneBytes) * laneSize + laneBytes - 1 - (index % laneBytes),
  );
  const rows = [0x20, 0x30, 0x40, 0x50, 0x60, 0x70]
    .map((first) => [first, sixteen((index) => entryFor(values[first + index] as number))] as const)
    .filter(([, entries]) => entries.some(Boolean));
  memory.fill(0, DECODE_TABLES, ENCODE_TABLES);
  memory.set(
    [order, ...rows.flatMap(([first, entries]) => [sixteen(() => first), entries])].flat(),
    DECODE_TABLES,
  );
  return rows.length > 3;
}

const entryFor = (value: number) => (value < 0 ? 0 : 0x80 | value);

export function writeEncodeTables(memory: Uint8Array, { bits, symbols }: RadixAlphabet): void {
  const firstBit = (index: number, odd: number) => ((index & ~1) + odd) * bits;
  const pickBytes = (odd: number) => sixteen((index) => (firstBit(index, odd) >> 3) + 1 - (index & 1));
  const factors = (odd: number) => sixteen((index) => (index & 1 ? 0 : 1 << (firstBit(index, odd) & 7)));
  const codes = Array.from({ length: 64 }, (_, value) => symbols.charCodeAt(value) || 0);
  const mask = sixteen(() => symbols.length - 1);
  memory.set([pickBytes(0), pickBytes(1), factors(0), factors(1), codes, mask].flat(), ENCODE_TABLES);
}
