import { type BinaryData, type Bytes, CodecError, describeCharacter } from 'sextet';
import * as latin1 from 'sextet/latin1';
import * as utf8 from 'sextet/utf8';
import { assertString, bytesOf, choice } from '../input/arguments.ts';
import { ByteSink } from '../input/byte-sink.ts';
import { readPart } from '../input/errors.ts';
import { hexValue, matchFrom } from '../input/scanning.ts';

// biome-ignore format: a table
const NAMED: Record<string, number | undefined> = {
  a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13, e: 27, '"': 34, "'": 39, '/': 47, '?': 63, '\\': 92,
};
const OCTAL = /[0-7]{1,3}/y;
const SURROGATE_PAIR = /u(d[89ab][\da-f]{2})\\u(d[c-f][\da-f]{2})/iy;
const CODE_POINT = /u([\da-fA-F]{4})|u\{([\da-fA-F]{1,6})\}|U([\da-fA-F]{8})/y;

/**
 * Reads `\xNN` and octal escapes among plain text, as logs, git and string literals write them.
 * The short escapes of C (`\n`, `\\`, `\"`) count too. Plain text and `\u` escapes become UTF-8.
 *
 * @throws {CodecError} At the first backslash that starts no escape.
 * @example
 * escapes.decode('a\\xc3\\251') // => Uint8Array [97, 195, 169]
 */
export function decode(text: string): Bytes {
  assertString(text);
  const sink = new ByteSink();
  for (let at = 0; at < text.length; ) {
    const code = text.charCodeAt(at);
    if (code === 0x5c) {
      at = readEscape(text, at, sink);
    } else if (code < 0x80) {
      sink.push(code);
      at++;
    } else {
      const backslash = text.indexOf('\\', at);
      const end = backslash < 0 ? text.length : backslash;
      sink.append(readPart(text, at, end, utf8.encode));
      at = end;
    }
  }
  return sink.toBytes();
}

/** Adds the bytes of the escape at `at`, and returns the offset after it. */
function readEscape(text: string, at: number, sink: ByteSink): number {
  const letter = text.charAt(at + 1);
  if (letter === 'x') {
    const high = hexValue(text.charCodeAt(at + 2));
    const low = hexValue(text.charCodeAt(at + 3));
    if (high < 0 || low < 0) {
      throw invalidEscape(at, high < 0 ? 2 : 3, 'Incomplete \\x escape', 'It takes exactly two hex digits.');
    }
    sink.push(high * 16 + low);
    return at + 4;
  }
  const named = NAMED[letter];
  if (named !== undefined) {
    sink.push(named);
    return at + 2;
  }
  const digits = matchFrom(OCTAL, text, at + 1)?.[0];
  if (digits) {
    const value = Number.parseInt(digits, 8);
    if (value > 255) throw invalidEscape(at, 4, 'Octal escape out of range', 'The largest byte is \\377.');
    sink.push(value);
    return at + 1 + digits.length;
  }
  return readUnicodeEscape(text, at, sink);
}

function readUnicodeEscape(text: string, at: number, sink: ByteSink): number {
  const match = matchFrom(SURROGATE_PAIR, text, at + 1) ?? matchFrom(CODE_POINT, text, at + 1);
  if (!match) {
    const next = text.codePointAt(at + 1);
    const hint = 'A backslash that stands for itself, as in a Windows path, is written twice.';
    if (next === undefined) throw invalidEscape(at, 1, 'Backslash with nothing after it', hint);
    const reason = `Invalid escape: a backslash before ${describeCharacter(next)}`;
    throw invalidEscape(at, next > 0xffff ? 3 : 2, reason, hint);
  }
  const length = 1 + match[0].length;
  const values = match.slice(1).flatMap((digits) => (digits ? [Number.parseInt(digits, 16)] : []));
  const [first = 0] = values;
  if (first > 0x10ffff || (values.length === 1 && first >= 0xd800 && first <= 0xdfff)) {
    const hint = 'It is half of a surrogate pair or lies past U+10FFFF, so it has no UTF-8 form.';
    throw invalidEscape(at, length, 'Escape that names no character', hint);
  }
  sink.append(utf8.encode(String.fromCodePoint(...values)));
  return at + length;
}

function invalidEscape(offset: number, length: number, reason: string, hint: string): CodecError {
  return new CodecError({ code: 'invalid-escape', offset, length, reason, hint });
}

const SHORT_FORMS: Record<number, string | undefined> = { 9: 't', 10: 'n', 13: 'r', 92: '\\' };

/**
 * Writes printable ASCII as it is and every other byte as an escape: `\xNN`, or git's
 * three octal digits with `style: 'octal'`. A string is taken as UTF-8.
 *
 * @example
 * escapes.encode('café\n') // => 'caf\\xc3\\xa9\\n'
 */
export function encode(data: BinaryData | string, options?: { style?: 'hex' | 'octal' }): string {
  const octal = choice('style', options?.style, ['hex', 'octal']) === 'octal';
  const sink = new ByteSink();
  for (const byte of bytesOf(data)) {
    if (byte >= 0x20 && byte < 0x7f && byte !== 0x5c) {
      sink.push(byte);
      continue;
    }
    const form =
      SHORT_FORMS[byte] ??
      (octal ? byte.toString(8).padStart(3, '0') : `x${byte.toString(16).padStart(2, '0')}`);
    sink.push(0x5c);
    for (let index = 0; index < form.length; index++) sink.push(form.charCodeAt(index));
  }
  return latin1.decode(sink.toBytes());
}
