import { CodecError } from 'sextet';
import type { ByteSink } from '../input/byte-sink.ts';
import { malformed, readPart, unexpectedCharacter } from '../input/errors.ts';
import { matchFrom } from '../input/scanning.ts';
import { skipComments } from './comments.ts';
import { readNotation } from './notation.ts';
import type { HexParseOptions } from './types.ts';

const CLOSERS: Record<string, string | undefined> = { '[': ']', '{': '}', '(': ')', '<': '>' };
const ITEM = /(?:\(byte\) ?)?(-?)(?:['"]?0x([\da-f]+)['"]?|(\d+))(?:_?[ui]8|u)?(?!\w)/iy;
/** Node prints only the first 50 bytes of a Buffer, and the first 100 of an array. */
const MORE_ITEMS = /\.\.\. (\d{1,15}) more (?:byte|item)s?/;
const SHOWN_IN_HINT = 8;

/** How the numbers of a list are written. `code` is decimal unless marked with `0x`; `unknown` is judged from them. */
export type ListRadix = NonNullable<HexParseOptions['listRadix']> | 'code' | 'unknown';

/** Reads the items after an opening bracket, and returns the offset after the closing one. */
export function readList(text: string, start: number, sink: ByteSink, radix: ListRadix): number {
  const closer = CLOSERS[text.charAt(start - 1)] ?? '';
  const close = text.indexOf(closer, start);
  const items = close < 0 ? '' : text.slice(start, close);
  const more = MORE_ITEMS.exec(items);
  if (more) throw leftOut(start + more.index, more[0].length, more[1] ?? '');
  // Node and Objective-C show bytes as hex in angle brackets.
  const isHex = closer === '>' || radix === 16 || (radix === 'unknown' && holdsBareHex(items, start));
  if (close >= 0 && isHex) {
    const name = /^(?:Slow)?Buffer/.exec(items)?.[0] ?? '';
    sink.append(readPart(text, start + name.length, close, (digits) => readNotation(digits, 0).bytes));
    return close + 1;
  }
  return readNumbers(text, start, sink, closer) + 1;
}

/** Reads decimal, signed or `0x` bytes up to `closer` or, without one, to the end. Returns the offset of that. */
export function readNumbers(text: string, start: number, sink: ByteSink, closer?: string): number {
  let at = skipComments(text, start);
  let isSigned: boolean | undefined;
  while (text[at] !== closer) {
    if (at >= text.length) {
      throw malformed(at, 0, 'Array is not closed', 'It was cut off. Copy it through its closing bracket.');
    }
    const item = matchFrom(ITEM, text, at);
    if (!item) throw unexpectedCharacter(text, at, 'Each item must be a byte, such as 0x4a.');
    const [whole, sign, hexDigits, digits = ''] = item;
    // A leading zero makes a number octal in C, and changes nothing in Rust.
    if (/^0\d\d|^0[89]/.test(digits)) {
      throw malformed(at, whole.length, 'Number that could be octal or decimal', 'Write it in hex, with 0x.');
    }
    const value = (sign ? -1 : 1) * (hexDigits ? Number.parseInt(hexDigits, 16) : Number(digits));
    // In Java a cast or 0x marks a byte above 127, so only bare numbers show which kind the list has.
    const kind = value < 0 || (value > 127 && /^\d+$/.test(whole) ? false : undefined);
    isSigned ??= kind;
    if (value > 255 || value < -128 || (kind !== undefined && kind !== isSigned))
      throw notAByte(at, whole.length);
    sink.push(value & 255);
    at = skipComments(text, at + whole.length);
    if (text[at] === ',') at = skipComments(text, at + 1);
  }
  return at;
}

/** Whether numbers without brackets are decimal. Hex has an even number of digits, and no minus sign. */
export function isDecimalList(text: string): boolean {
  if (/[^\d\s,-]|\d{4}|\d-|(?<!\d)0\d/.test(text)) return false;
  const numbers = text.slice(0, 4096).match(/-?\d+/g) ?? [];
  const long = numbers.filter((number) => number.length >= 3 || number.startsWith('-'));
  // One such number may be hex that gained a digit. With nothing else, they may be octal, or hex wrapped at three.
  const hasShort = numbers.slice(0, -1).some((number) => number.length < 3 || number.startsWith('-'));
  return (
    long.length >= 2 && numbers.length >= 3 && (hasShort || (/[89]/.test(text) && /\d[ ,]+\d/.test(text)))
  );
}

/** Debug output puts both hex and decimal bytes in brackets with no prefix: `[de, ad]` and `[222, 173]`. */
function holdsBareHex(items: string, start: number): boolean {
  if (/[^\da-f\s,:-]/i.test(items)) return false;
  if (/[a-f]|\b0\d|^\s*\d{4}|:|\d-/i.test(items)) return true;
  if (/\d{3}|-/.test(items) || !/\d\d/.test(items)) return false;
  const numbers = items.slice(0, 200).match(/\d+/g) ?? [];
  const shown = (radix: number) => {
    const bytes = numbers.slice(0, SHOWN_IN_HINT).map((number) => Number.parseInt(number, radix));
    const isText = bytes.every((byte) => byte >= 0x20 && byte < 0x7f);
    const more = numbers.length > SHOWN_IN_HINT ? '…' : '';
    const digits = bytes.map((byte) => byte.toString(16).padStart(2, '0')).join(' ');
    return digits + more + (isText ? ` ("${String.fromCharCode(...bytes)}${more}")` : '');
  };
  throw malformed(
    start,
    items.length,
    'Numbers that could be hex or decimal',
    `As decimal they are the bytes ${shown(10)}, and as hex ${shown(16)}. For decimal, write the list as bytes([…]). For hex, remove the brackets.`,
  );
}

function notAByte(offset: number, length: number): CodecError {
  const hint =
    'Bytes go from 0 to 255 or, signed, from -128 to 127. Wider items could be in either byte order.';
  return new CodecError({ code: 'overflow', offset, length, reason: 'Item larger than a byte', hint });
}

function leftOut(offset: number, length: number, count: string): CodecError {
  const hint = "Node prints only the start of long data. Print it with Buffer.from(data).toString('hex').";
  const reason = `The last ${count === '1' ? 'byte was' : `${count} bytes were`} not printed`;
  return new CodecError({ code: 'invalid-character', offset, length, reason, hint });
}
