import type { Original } from './alphabet.ts';
import { type Layout, layOut } from './layout.ts';

const NUMBER = /(?<![\w.])(?:0x[\da-f]{1,2}|-?\d{1,3})(?![\w.])/gi;

/** Writes bytes as a list of numbers such as `[104, 105]`. Undefined if the original is no such list. */
export function writeByteList({ written, bytes: old }: Original, bytes: Uint8Array): string | undefined {
  if (!old?.length) return undefined;
  // A type such as `Uint8Array(2)` may stand before the list.
  const numbers = [...written.matchAll(NUMBER)].slice(-old.length);
  if (
    numbers.length < old.length ||
    numbers.some((number, index) => (Number(number[0]) & 255) !== old[index])
  )
    return undefined;
  const isHex = numbers.some(([number]) => /x/i.test(number));
  // Bytes below 10 read the same in hex and in decimal, but only hex gives them two digits.
  if (
    isHex ? numbers.every(([number]) => number.length === 4) : numbers.some(([number]) => /^0\d/.test(number))
  )
    return undefined;

  const layout: Layout = { prefix: written.slice(0, numbers[0]?.index), pieces: [], suffix: '' };
  for (const [index, { 0: number, index: start }] of numbers.entries()) {
    const following = written.slice(start + number.length, numbers[index + 1]?.index);
    if (index + 1 < numbers.length) layout.pieces.push({ length: 1, separator: following });
    else layout.suffix = following;
  }
  if (layout.pieces.length === 0) layout.pieces.push({ length: 1, separator: ', ' });
  layout.prefix = layout.prefix.replace(
    new RegExp(`(?<=\\w[([])${old.length}(?=[)\\]])`),
    String(bytes.length),
  );
  const signed = numbers.some(([number]) => number.startsWith('-'));
  return layOut(layout, bytes.length, (index) => {
    const byte = bytes[index] ?? 0;
    return isHex ? `0x${byte.toString(16)}` : String(signed && byte > 127 ? byte - 256 : byte);
  });
}
