import { CodecError } from 'sextet';
import type { ByteSink } from '../input/byte-sink.ts';
import { malformed, unexpectedCharacter } from '../input/errors.ts';
import { hexValue, matchFrom } from '../input/scanning.ts';
import { type FirstRow, isFormatHex } from './first-row.ts';
import type { GroupLayout } from './layout.ts';
import { showsBytes } from './text-column.ts';

/** `could-be-digits` agrees with the bytes, but nothing sets it apart from them. */
export type TextColumn = 'absent' | 'agrees' | 'could-be-digits' | 'differs';

/** What stays the same, or is learned, from row to row. */
export interface RowContext {
  first: FirstRow;
  layout: GroupLayout;
  sink: ByteSink;
  /** Unknown until the first row is read. */
  hasText?: boolean;
  rowLength?: number;
}

const WIDEST_ROW = 256;
const EIGHT_MORE_BYTES = /(?:[\da-f]{2}(?: |$)){8}/iy;
const isSpace = (code: number) => code === 0x20 || code === 0x09 || code === 0xa0;

/**
 * Adds the bytes of one row, from `from` on, to the sink. Its text column may look like more hex, so
 * at each place where that could begin, the rest of the row is compared with the bytes so far.
 */
export function readRow(line: string, from: number, context: RowContext): TextColumn {
  const { first, layout, sink } = context;
  const rowStart = sink.length;
  const squeezed = isSqueezed(line, context);
  let ended = false;
  for (let at = from; at < line.length; ) {
    let start = at;
    while (isSpace(line.charCodeAt(start))) start++;
    // OpenSSL and DEBUG put a dash after the eighth byte.
    if (start === at && line[at] === '-') start++;
    const gap = start - at;
    const count = sink.length - rowStart;
    const mayBeText = count > 0 && count <= WIDEST_ROW && (gap > first.gap || count === 16 || squeezed);
    if (mayBeText && showsBytes(line, start, { first, sink, rowStart })) {
      return gap <= first.gap && isMoreDigits(line.slice(start), layout) ? 'could-be-digits' : 'agrees';
    }

    const digits = first.cell.startsWith('0x') && line.startsWith('0x', start) ? start + 2 : start;
    let end = digits;
    while (isDigit(line.charCodeAt(end), layout.radix)) end++;
    const delimited =
      end === line.length || isSpace(line.charCodeAt(end)) || (line[end] === '-' && count === 7);
    const whole = end - digits === layout.width;
    const fits = whole
      ? continuesRow(line, start, gap, count, context)
      : isLastGroup(end - digits, count === 0 ? gap - first.lead + 1 : gap, context);
    if (ended || !delimited || !fits) return judgeRest(line, start, gap, rowStart, context);
    addGroup(line, digits, end, context);
    ended = !whole;
    at = end;
  }
  return 'absent';
}

/** A web page or a chat window shrinks each run of spaces to one, so that nothing sets the text apart. */
function isSqueezed(line: string, { first, hasText }: RowContext): boolean {
  // The dumps of od and plain hexdump, with offsets of six or seven digits, have no bare text column.
  const likeOd = !first.mark && (first.address.length === 6 || first.address.length === 7);
  return (hasText ?? !likeOd) && !/\s\s/.test(line);
}

function isMoreDigits(rest: string, { width }: GroupLayout): boolean {
  return (
    /^[\da-f ]+$/i.test(rest) && rest.split(' ').every(({ length }) => length % 2 === 0 && length <= width)
  );
}

function isDigit(code: number, radix: number): boolean {
  const value = hexValue(code);
  return value >= 0 && value < radix;
}

function continuesRow(line: string, start: number, gap: number, count: number, context: RowContext): boolean {
  const { first, layout, rowLength } = context;
  // PowerShell 7 leaves a single space before its text.
  if (count === 16 && isFormatHex(first)) return false;
  if (count === 0 || gap === 1 || gap === first.gap) return true;
  // Many tools leave a wider gap after every fourth or eighth byte.
  if (gap > 2 || layout.width > 2 || count % 4) return false;
  if (rowLength !== undefined) return count < rowLength;
  return count % 16 > 0 || matchFrom(EIGHT_MORE_BYTES, line, start) !== null;
}

/** xxd shortens a row's last group, and aligns it right where it is little-endian. */
function isLastGroup(digits: number, gap: number, { first, layout }: RowContext): boolean {
  if (!first.mark || layout.radix !== 16 || digits === 0 || digits % 2 || digits > layout.width) return false;
  return gap <= 1 || (layout.littleEndian && gap === 1 + layout.width - digits);
}

function addGroup(line: string, start: number, end: number, { layout, sink }: RowContext): void {
  const { radix, size, littleEndian } = layout;
  if (radix === 16) {
    for (let step = 0; step < end - start; step += 2) {
      const at = littleEndian ? end - 2 - step : start + step;
      sink.push(hexValue(line.charCodeAt(at)) * 16 + hexValue(line.charCodeAt(at + 1)));
    }
    return;
  }
  const value = Number.parseInt(line.slice(start, end), radix);
  if (value >= 256 ** size) {
    const hint = 'A digit is wrong, or the dump is in decimal.';
    throw new CodecError({
      code: 'overflow',
      offset: start,
      length: end - start,
      reason: 'Octal group too large',
      hint,
    });
  }
  for (let index = 0; index < size; index++)
    sink.push((value >> (8 * (littleEndian ? index : size - 1 - index))) & 255);
}

/** The rest of the row is not data. Unless it is a text column, it is an error. */
function judgeRest(
  line: string,
  start: number,
  gap: number,
  rowStart: number,
  context: RowContext,
): TextColumn {
  const { first, layout, sink, hasText } = context;
  const count = sink.length - rowStart;
  if (count > 0 && showsBytes(line, start, { first, sink, rowStart })) return 'agrees';

  const rest = line.slice(start);
  const framed = /^(?:\|.*\||>.*<)$/s.test(rest);
  const wideGap = gap > 2 || (gap === 2 && (first.mark !== '' || count % 16 === 0));
  const setApart =
    count > 0 && (framed || (wideGap && gap > first.gap) || (count === 16 && isFormatHex(first)));
  if (setApart && (hasText || /[^\da-f\s]/i.test(rest))) {
    // People edit the digits and leave the text, and some tools show text in another charset.
    if (rest.replace(/\s/g, '').length <= count + (framed ? 2 : 0)) return 'differs';
    const hint = 'A group of digits may have been deleted, or other text follows the row.';
    throw malformed(start, rest.length, 'Text column longer than the bytes of its row', hint);
  }
  let end = start;
  while (isDigit(line.charCodeAt(end), layout.radix)) end++;
  if (line.slice(end) === '…') {
    const how = isFormatHex(first) ? 'in a wider window, or through Out-File -Width 100' : 'with whole rows';
    throw malformed(
      end,
      1,
      'Row cut short by "…"',
      `The rest of its bytes are missing. Make the dump again ${how}.`,
    );
  }
  if (end < line.length && !isSpace(line.charCodeAt(end))) {
    throw unexpectedCharacter(
      line,
      end,
      `This dump has groups of ${layout.width} digits in base ${layout.radix}.`,
    );
  }
  if (end - start === layout.width) {
    throw malformed(
      start,
      end - start,
      'Digits out of their column',
      'They could be data or text. Correct the spacing.',
    );
  }
  throw new CodecError({
    code: 'invalid-length',
    offset: start,
    length: end - start,
    reason: `Group of ${end - start} digit${end - start === 1 ? '' : 's'} among groups of ${layout.width}`,
    hint: 'The row was cut off, or a digit was lost or added.',
  });
}
