import { CodecError } from 'sextet';
import type { ByteSink } from '../byte-sink.ts';
import { malformed, readPart, unexpectedCharacter } from '../faults.ts';
import { matchFrom } from '../scanning.ts';
import { skipComments } from './comments.ts';
import { readNotation } from './notation.ts';

const CLOSERS: Record<string, string | undefined> = { '[': ']', '{': '}', '(': ')', '<': '>' };
const ITEM = /(?:\(byte\) ?)?(?:['"]?0x([\da-f]+)['"]?|(\d+))(?:_?u8|u)?(?!\w)/iy;

/**
 * Reads the items after an opening bracket, and returns the offset after the closing one.
 * `inCode` says that a declaration or a call came first, so that a bare number is decimal.
 */
export function readList(text: string, start: number, sink: ByteSink, inCode: boolean): number {
  const closer = CLOSERS[text.charAt(start - 1)] ?? '';
  const close = text.indexOf(closer, start);
  const items = close < 0 ? '' : text.slice(start, close);
  // Node and Objective-C show bytes as hex in angle brackets.
  if (close >= 0 && (closer === '>' || (!inCode && holdsBareHex(items, start)))) {
    const first = items.startsWith('Buffer') ? start + 'Buffer'.length : start;
    sink.append(readPart(text, first, close, (digits) => readNotation(digits, 0).bytes));
    return close + 1;
  }

  let at = skipComments(text, start);
  while (text[at] !== closer) {
    if (at >= text.length) {
      throw malformed(at, 0, 'Array is not closed', 'It was cut off. Copy it through its closing bracket.');
    }
    const item = matchFrom(ITEM, text, at);
    if (!item) throw unexpectedCharacter(text, at, 'Each item must be a byte, such as 0x4a.');
    const [whole, hexDigits, digits = ''] = item;
    // A leading zero makes a number octal in C, and changes nothing in Rust.
    if (/^0\d\d|^0[89]/.test(digits)) {
      throw malformed(at, whole.length, 'Number that could be octal or decimal', 'Write it in hex, with 0x.');
    }
    const value = hexDigits ? Number.parseInt(hexDigits, 16) : Number(digits);
    if (value > 255) {
      const hint = 'Only arrays of bytes can be read: wider items could be in either byte order.';
      throw new CodecError({
        code: 'overflow',
        offset: at,
        length: whole.length,
        reason: 'Item larger than a byte',
        hint,
      });
    }
    sink.push(value);
    at = skipComments(text, at + whole.length);
    if (text[at] === ',') at = skipComments(text, at + 1);
  }
  return at + 1;
}

/** Debug output puts both hex and decimal bytes in brackets with no prefix: `[de, ad]` and `[222, 173]`. */
function holdsBareHex(items: string, start: number): boolean {
  if (/[^\da-f\s,:-]/i.test(items)) return false;
  if (/[a-f]|\b0\d|\d{4}|[:-]/i.test(items)) return true;
  if (/\d{3}/.test(items) || !/\d\d/.test(items)) return false;
  throw malformed(
    start,
    items.length,
    'Numbers that could be hex or decimal',
    'If they are hex, remove the brackets or put 0x before each.',
  );
}
