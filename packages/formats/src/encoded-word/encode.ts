import * as base64 from 'sextet/base64';
import * as utf8 from 'sextet/utf8';
import { assertString, choice } from '../input/arguments.ts';

/** How to write encoded words. */
export interface EncodedWordOptions {
  /** `'B'` (Base64, the default), or `'Q'`, which leaves ASCII letters and digits readable. */
  encoding?: 'B' | 'Q';
  /** What stands between words: CRLF and a space (the default), which folds the header, or a space. */
  separator?: '\r\n ' | ' ';
  /**
   * The name of the header that the words are for, such as `'Subject'`. The first word is then short enough
   * to follow `Subject: ` in a line of 76 characters. The name itself is not written.
   */
  header?: string;
}

const LONGEST_LINE = 76;
const FRAME = '=?UTF-8?B??='.length;
/** The room for a word's text in a line that starts with the space of a fold. */
const ROOM = LONGEST_LINE - 1 - FRAME;
// The set that RFC 2047 allows in every place of a header.
const PLAIN = /[A-Za-z\d!*+/-]/;

/**
 * Writes text as RFC 2047 encoded words in UTF-8. No word is longer than 75 characters, and no
 * character is split between two.
 *
 * @throws {CodecError} At a lone surrogate.
 * @example
 * encodedWord.encode('Menü', { header: 'Subject' }) // => '=?UTF-8?B?TWVuw7w=?='
 */
export function encode(text: string, options?: EncodedWordOptions): string {
  assertString(text);
  const encoding = choice('encoding', options?.encoding, ['B', 'Q']);
  const separator = choice('separator', options?.separator, ['\r\n ', ' ']);
  const bytes = utf8.encode(text);
  const forms = encoding === 'Q' ? Array.from({ length: 256 }, (_, byte) => qForm(byte)) : undefined;
  const words: string[] = [];
  const firstRoom = roomAfterName(options?.header);
  for (let start = 0; start < bytes.length; ) {
    const room = words.length === 0 ? firstRoom : ROOM;
    let end = forms ? endOfQWord(bytes, start, forms, room) : start + Math.floor(room / 4) * 3;
    while (((bytes[end] ?? 0) & 0xc0) === 0x80) end--;
    const piece = bytes.subarray(start, end);
    const body = forms ? Array.from(piece, (byte) => forms[byte]).join('') : base64.encode(piece);
    // After a very long name not even one character fits, so the words start on the next line.
    words.push(body && `=?UTF-8?${encoding}?${body}?=`);
    start = end;
  }
  return words.join(separator);
}

function roomAfterName(header: string | undefined): number {
  if (header === undefined) return ROOM;
  assertString(header, 'option header');
  const name = header.trimEnd().replace(/:$/, '');
  return Math.max(0, LONGEST_LINE - `${name}: `.length - FRAME);
}

function qForm(byte: number): string {
  if (byte === 0x20) return '_';
  const character = String.fromCharCode(byte);
  return PLAIN.test(character) ? character : `=${byte.toString(16).toUpperCase().padStart(2, '0')}`;
}

function endOfQWord(bytes: Uint8Array, start: number, forms: string[], room: number): number {
  let end = start;
  for (let used = 0; end < bytes.length; end++) {
    used += forms[bytes[end] ?? 0]?.length ?? 0;
    if (used > room) break;
  }
  return end;
}
