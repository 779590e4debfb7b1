import { CodecError } from 'sextet';
import * as escapes from '../escapes/escapes.ts';
import { ByteSink } from '../input/byte-sink.ts';
import { malformed, readPart, unexpectedCharacter } from '../input/errors.ts';
import { matchFrom, skip } from '../input/scanning.ts';
import { skipComments } from './comments.ts';
import { readNotation } from './notation.ts';
import { readList } from './number-list.ts';
import type { HexParseOptions, HexReading } from './types.ts';

const DECLARATION = /[\w\s*&:;<>[\].$]{1,200}\+?=\s*/y;
const CALLS = /(?:[A-Za-z][\w.:<>! ]{0,60}\(\s*){0,2}/;
const STRING = /(?:\(\s*)?[*&]?(?:(b)|E)?(?=["'])/;
const LIST = /(?:new )?\w{0,20}\[[\d.]{0,20}\]\w{0,20} ?\{|(?:&|vec!)?\[|[{(<]/;
const OPENING = new RegExp(`${CALLS.source}(?:${STRING.source}|${LIST.source})`, 'y');
const NEXT_STRING = /(?:\+\s*|\w{1,60} \+= )?b?(?=["'])/y;
/** What Node and browsers print before the bytes of a Buffer or a typed array, and what JSON.stringify does. */
const PRINTED_ARRAY =
  /(?:(\{)\s*["']?type["']?:\s*["']Buffer["'],\s*["']?data["']?:\s*|(?:Buffer|(?:Uint8(?:Clamped)?|Int8)Array)(?:\((\d{1,15})\))?\s+(?:\[Uint8Array\] )?)\[/y;
/** PostgreSQL puts one \x before all its digits. In JSON and in E'…' the backslash is doubled. */
const BYTEA = /^\\{1,2}x(?=[\da-f]{3,}$)/i;
const CLOSING = /(?:::bytea)?[\s);,]*/y;
const LENGTH = /[\w ]{1,200}_len = (\d{1,15});/iy;

/** Reads an array or a string from source code, with its declaration. Gives nothing if the text is neither. */
export function readLiteral(
  text: string,
  start: number,
  listRadix?: HexParseOptions['listRadix'],
): HexReading | undefined {
  const begin = skipComments(text, start);
  const value = skip(DECLARATION, text, begin);
  const printed = matchFrom(PRINTED_ARRAY, text, value);
  const opening = printed ?? matchFrom(OPENING, text, value);
  if (!opening) return undefined;

  const sink = new ByteSink();
  const content = value + opening[0].length;
  let end: number;
  if (printed) end = readPrintedArray(text, printed, sink);
  else if (/["']/.test(text.charAt(content)) && !/[[{<]$/.test(opening[0]))
    end = readStrings(text, content, sink, opening[1] === 'b');
  else end = readList(text, content, sink, content - begin > 1 ? 'code' : (listRadix ?? 'unknown'));

  let at = skipComments(text, skip(CLOSING, text, end));
  const length = matchFrom(LENGTH, text, at);
  if (length) {
    if (Number(length[1]) !== sink.length) throw wrongLength(at, length[0].length, sink);
    at = skipComments(text, at + length[0].length);
  }
  if (at < text.length) throw unexpectedCharacter(text, at, 'The literal has ended. Paste one at a time.');
  return { bytes: sink.toBytes(), style: 'literal', warnings: [] };
}

function readPrintedArray(text: string, opening: RegExpExecArray, sink: ByteSink): number {
  const [whole, brace, length] = opening;
  const end = readList(text, opening.index + whole.length, sink, 'code');
  if (length && Number(length) !== sink.length) throw wrongLength(opening.index, whole.length - 1, sink);
  return brace ? skip(/\s*\}/y, text, end) : end;
}

function wrongLength(offset: number, length: number, sink: ByteSink): CodecError {
  const reason = `Declared length differs from the array's ${sink.length} bytes`;
  return malformed(offset, length, reason, 'A line of the array may be missing.');
}

/** Reads strings that follow each other, as C and Python join them. Returns the offset after the last. */
function readStrings(text: string, start: number, sink: ByteSink, isByteString: boolean): number {
  let holdsEscapes = isByteString;
  for (let open = start; ; ) {
    const quote = text[open];
    let close = open + 1;
    for (; close < text.length && text[close] !== quote; close++) {
      if (text[close] !== '\\') continue;
      holdsEscapes = true;
      close++;
    }
    if (close >= text.length) {
      const hint = 'The literal was cut off. Copy it through its closing quote.';
      throw new CodecError({
        code: 'malformed',
        offset: text.length,
        length: 0,
        reason: 'String is not closed',
        hint,
      });
    }
    // An ordinary string with no escapes holds hex digits, as in bytes.fromhex('6869').
    const byteaPrefix = !isByteString && open === start && BYTEA.exec(text.slice(open + 1, close))?.[0];
    const read =
      holdsEscapes && !byteaPrefix ? escapes.decode : (digits: string) => readNotation(digits, 0).bytes;
    sink.append(readPart(text, open + 1 + (byteaPrefix ? byteaPrefix.length : 0), close, read));
    const next = skipComments(text, close + 1);
    if (!matchFrom(NEXT_STRING, text, next)) return next;
    open = skip(NEXT_STRING, text, next);
  }
}
