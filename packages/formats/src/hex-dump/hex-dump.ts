import type { Bytes } from 'sextet';
import { assertString, choice, wholeNumber } from '../input/arguments.ts';
import { ByteSink } from '../input/byte-sink.ts';
import { readDump, rejectBlankDump } from './dump.ts';
import { findFirstRow, styleOf } from './first-row.ts';
import { readLiteral } from './literal.ts';
import { readNotation } from './notation.ts';
import { isDecimalList, readNumbers } from './number-list.ts';
import { withoutPrompts } from './prompts.ts';
import type { DumpStyle, HexParseOptions, HexReading } from './types.ts';

export { format } from './format.ts';

/**
 * Reads bytes as people have them: hex with any common separator or prefix, a C, Java, Rust or Python
 * literal, a Buffer as Node prints it, a list of decimal bytes, or a dump from `xxd`, `hexdump`, `od`,
 * Wireshark, 010 Editor or `Format-Hex`. A dump's offsets are checked and its `*` lines expanded.
 *
 * @throws {CodecError} At the first error, such as an odd number of digits or a missing row.
 * @example
 * hexDump.parse('00000000: 6162  ab') // => Uint8Array [97, 98]
 * @example
 * hexDump.parse('&H4A,&H0,&HB') // => Uint8Array [74, 0, 11]
 */
export function parse(text: string, options?: HexParseOptions): Bytes {
  return read(text, options).bytes;
}

/**
 * As `parse`, and also tells which style it found and what it had to assume.
 *
 * @example
 * hexDump.read('de:ad').style // => 'separated'
 */
export function read(text: string, options?: HexParseOptions): HexReading {
  assertString(text);
  const rules = {
    maxRepeatedBytes: wholeNumber('maxRepeatedBytes', options?.maxRepeatedBytes, 64 * 2 ** 20),
    offsetRadix: options?.offsetRadix && choice('offsetRadix', options.offsetRadix, [8, 10, 16]),
    byteOrder: options?.byteOrder && choice('byteOrder', options.byteOrder, ['big', 'little']),
    listRadix: options?.listRadix && choice('listRadix', options.listRadix, [10, 16]),
  };
  const span = withoutPrompts(text);
  const content = text.slice(0, span.end);
  const first = findFirstRow(content);
  if (first) return readDump(content, first, rules);
  rejectBlankDump(content, span.start);
  const literal = readLiteral(content, span.start, rules.listRadix);
  if (literal) return literal;
  if (!isDecimalList(content.slice(span.start))) return readNotation(content, span.start);
  const sink = new ByteSink();
  readNumbers(content, span.start, sink);
  return { bytes: sink.toBytes(), style: 'decimal', warnings: [] };
}

/**
 * Tells from its first lines alone whether a text is a dump with an offset column, and whose.
 * It reads at most 8 KiB of content, and never throws on an invalid dump.
 *
 * @example
 * hexDump.recognize('0000000 6261\n0000002') // => 'hexdump'
 */
export function recognize(text: string): DumpStyle | undefined {
  assertString(text);
  const first = findFirstRow(text);
  return first && styleOf(first);
}
