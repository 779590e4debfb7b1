import { type Bytes, CodecError } from 'sextet';
import * as base64 from 'sextet/base64';
import { assertString } from '../input/arguments.ts';
import { malformed, readPart, unexpectedCharacter } from '../input/errors.ts';
import { hexValue, matchFrom } from '../input/scanning.ts';

/** One `=?charset?encoding?text?=` of a mail header. */
export interface EncodedWord {
  /** The label as written, without a language tag. */
  charset: string;
  encoding: 'B' | 'Q';
  /** The word's bytes, in its charset. They may start or end inside a character. */
  bytes: Bytes;
  /** Where the word starts in the header. */
  offset: number;
  length: number;
}

const OPENING = /=\?([\w.:+-]{1,64})(?:\*[\w-]{0,64})?\?([BQ])\?/gi;

/**
 * Finds the RFC 2047 encoded words in a header and gives their bytes, without reading any charset.
 *
 * @throws {CodecError} If a word is not closed, or its B or Q text is invalid.
 * @example
 * encodedWord.parse('Re: =?latin1?Q?=E9?=')[0].bytes // => Uint8Array [233]
 */
export function parse(header: string): EncodedWord[] {
  assertString(header, 'header');
  const words: EncodedWord[] = [];
  for (let at = 0; ; ) {
    const opening = matchFrom(OPENING, header, at);
    if (!opening) return words;
    const offset = opening.index;
    const start = offset + opening[0].length;
    const end = header.indexOf('?=', start);
    if (end < 0) {
      const hint = 'An encoded word ends with "?=". The header may go on in the next line, or was cut off.';
      throw malformed(offset, start - offset, 'Encoded word is not closed', hint);
    }
    const encoding = opening[2]?.toUpperCase() === 'B' ? 'B' : 'Q';
    const bytes = readPart(header, start, end, encoding === 'B' ? decodeB : decodeQ);
    at = end + 2;
    words.push({ charset: opening[1] ?? '', encoding, bytes, offset, length: at - offset });
  }
}

/** Some mail programs write one "=" where two belong. */
function decodeB(text: string): Bytes {
  const isShort = text.length % 4 === 3 && /[^=]=$/.test(text.slice(-2));
  return base64.decode(isShort ? text.slice(0, -1) : text, { mode: 'forgiving' });
}

/** Unlike quoted-printable, Q has `_` for a space, and no soft breaks. */
function decodeQ(text: string): Bytes {
  const bytes: number[] = [];
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code > 0x7e) throw unexpectedCharacter(text, at, 'In a Q word, all but ASCII is written as =XX.');
    if (code === 0x3d) {
      const high = hexValue(text.charCodeAt(at + 1));
      const low = hexValue(text.charCodeAt(at + 2));
      if (high < 0 || low < 0) throw incompleteEscape(at);
      bytes.push(high * 16 + low);
      at += 2;
    } else if (code !== 0x0a && code !== 0x0d) {
      bytes.push(code === 0x5f ? 0x20 : code);
    }
  }
  return new Uint8Array(bytes);
}

function incompleteEscape(offset: number): CodecError {
  return new CodecError({
    code: 'invalid-escape',
    offset,
    reason: 'Expected two hex digits after "="',
    hint: 'In a Q word, an equals sign that stands for itself is written =3D.',
  });
}
