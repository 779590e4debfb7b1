import { CodecError } from 'sextet';
import * as hex from 'sextet/hex';
import { ByteSink } from '../input/byte-sink.ts';
import { malformed, readPart, unexpectedCharacter } from '../input/errors.ts';
import { hexValue, matchFrom, skip } from '../input/scanning.ts';
import { skipComments } from './comments.ts';
import type { HexReading } from './types.ts';

const SEPARATORS = ',:;_-';
const PREFIX = /0x|\\x|&h|[$%#]/iy;
const NOT_PLAIN = /[^\da-f\s]|[\da-f][^\S\r\n]+[\da-f]|[^\t\n\f\r -~]/gi;
const HINT = 'Hex has the digits 0 to 9 and a to f, with spaces, commas, colons or dashes between bytes.';
const LOST_DIGIT =
  'A digit may have been lost. Every other byte has two digits, and this one was read with a zero before it.';

/** Reads hex that has no offset column, from `start` to the end of the text. */
export function readNotation(text: string, start: number): HexReading {
  // Plain hex may be wrapped at any width, even inside a byte.
  if (!matchFrom(NOT_PLAIN, text, start) && !isOneByteALine(text, start)) {
    const bytes = readPart(text, start, text.length, (part) => hex.decode(part, { whitespace: 'ignore' }));
    return { bytes, style: 'plain', warnings: [] };
  }

  const sink = new ByteSink();
  let prefixed = false;
  let hasLongGroups = false;
  let loneDigit: number | undefined;
  let groups = 0;
  const short = { count: 0, offset: 0, isLast: false, amongPadded: false };
  for (let at = skipComments(text, start); at < text.length; groups++) {
    const from = skip(PREFIX, text, at);
    let end = from;
    while (hexValue(text.charCodeAt(end)) >= 0 && (end === from || !startsPrefix(text, end))) end++;
    const next = skipSeparator(text, end);
    if (end === from) throw missingDigits(text, at, from);
    if (next === end && end < text.length && skip(PREFIX, text, end) === end)
      throw unexpectedCharacter(text, end, HINT);

    // PostgreSQL puts one \x before all its digits. Elsewhere, what follows the first two is plain text.
    const isEscape = text[at] === '\\' || text[at] === '%';
    if (isEscape && end - from > 2 && (groups > 0 || next < text.length)) {
      throw unexpectedCharacter(
        text,
        from + 2,
        'An escape has two digits. This is text with escapes in it, not hex.',
      );
    }
    prefixed ||= from > at;
    hasLongGroups ||= end - from > 2;
    short.isLast = end - from === 1;
    short.amongPadded ||= end - from === 2 && text[from] === '0';
    if (end - from > 1) {
      if ((end - from) % 2) throw oddDigits(end - 1, end - from);
      for (let digit = from; digit < end; digit += 2) {
        sink.push(hexValue(text.charCodeAt(digit)) * 16 + hexValue(text.charCodeAt(digit + 1)));
      }
    } else {
      // After a backslash or a percent sign, one digit is an escape that was cut short.
      if (isEscape) throw oddDigits(from, 1);
      if (from === at) loneDigit ??= from;
      if (short.count++ === 0) short.offset = from;
      sink.push(hexValue(text.charCodeAt(from)));
    }
    at = next;
  }
  // One digit is a byte only among other single bytes.
  if (loneDigit !== undefined && (hasLongGroups || groups === 1)) throw oddDigits(loneDigit, 1);
  // Some programs leave out leading zeros, but then they leave out all of them, and mostly in a MAC address.
  const isAddress = text[short.offset + 1] !== ' ' && groups <= 6;
  const isSuspect = short.isLast || (!prefixed && (short.amongPadded || !isAddress));
  const mayBeDamaged = short.count === 1 && groups > 2 && isSuspect;
  const warnings = mayBeDamaged ? [{ message: LOST_DIGIT, offset: short.offset, length: 1 }] : [];
  return { bytes: sink.toBytes(), style: prefixed ? 'prefixed' : 'separated', warnings };
}

/** Only one mark may stand between groups: two in a row mean that a value is left out, or is negative. */
function skipSeparator(text: string, from: number): number {
  const at = skipComments(text, from);
  return at < text.length && SEPARATORS.includes(text.charAt(at)) ? skipComments(text, at + 1) : at;
}

const LONG_GROUP = /[\da-f]{3}/gi;
const TWO_LINES = /[\da-f]\s+[\da-f]/gi;

function isOneByteALine(text: string, start: number): boolean {
  return !matchFrom(LONG_GROUP, text, start) && matchFrom(TWO_LINES, text, start) !== null;
}

function startsPrefix(text: string, at: number): boolean {
  return text.charCodeAt(at) === 0x30 && (text.charCodeAt(at + 1) | 0x20) === 0x78;
}

function missingDigits(text: string, at: number, from: number): CodecError {
  if (text[at] === '*') {
    const hint = 'Without offsets, nothing tells how often the row repeats. Make the dump again with -v.';
    return malformed(at, 1, 'A "*" line in a dump without offsets', hint);
  }
  if (from > at + 1) return malformed(at, from - at, 'Prefix without digits', HINT);
  return unexpectedCharacter(text, at, HINT);
}

function oddDigits(offset: number, count: number): CodecError {
  return new CodecError({
    code: 'invalid-length',
    offset,
    reason: `Odd number of hex digits (${count})`,
    hint: 'Each byte takes two digits. A leading zero is missing, or the end was cut off.',
  });
}
