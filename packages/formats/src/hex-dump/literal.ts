import { CodecError } from 'sextet';
import { ByteSink } from '../byte-sink.ts';
import * as escapes from '../escapes.ts';
import { malformed, readPart, unexpectedCharacter } from '../faults.ts';
import { matchFrom, skip } from '../scanning.ts';
import { skipComments } from './comments.ts';
import { readList } from './literal-list.ts';
import { readNotation } from './notation.ts';
import type { HexReading } from './types.ts';

const DECLARATION = /[\w\s*&:;<>[\].$]{1,200}\+?=\s*/y;
const CALLS = /(?:[A-Za-z][\w.:<>! ]{0,60}\(\s*){0,2}/;
const STRING = /(?:\(\s*)?[*&]?(b?)(?=["'])/;
const LIST = /(?:new )?\w{0,20}\[[\d.]{0,20}\]\w{0,20} ?\{|(?:&|vec!)?\[|[{(<]/;
const NEXT_STRING = /(?:\+\s*|\w{1,60} \+= )?b?(?=["'])/y;
const CLOSING = /[\s);,]*/y;
const LENGTH = /[\w ]{1,200}_len = (\d{1,15});/iy;

/** Reads an array or a string from source code, with its declaration. Gives nothing if the text is neither. */
export function readLiteral(text: string, start: number): Omit<HexReading, 'warnings'> | undefined {
  const begin = skipComments(text, start);
  const value = skip(DECLARATION, text, begin);
  const opening = matchFrom(
    new RegExp(`${CALLS.source}(?:${STRING.source}|${LIST.source})`, 'y'),
    text,
    value,
  );
  if (!opening) return undefined;

  const sink = new ByteSink();
  const content = value + opening[0].length;
  const end =
    opening[1] === undefined
      ? readList(text, content, sink, content - begin > 1)
      : readStrings(text, content, sink, opening[1] === 'b');

  let at = skipComments(text, skip(CLOSING, text, end));
  const length = matchFrom(LENGTH, text, at);
  if (length) {
    if (Number(length[1]) !== sink.length) {
      const reason = `Declared length differs from the array's ${sink.length} bytes`;
      throw malformed(at, length[0].length, reason, 'A line of the array may be missing.');
    }
    at = skipComments(text, at + length[0].length);
  }
  if (at < text.length) throw unexpectedCharacter(text, at, 'The literal has ended. Paste one at a time.');
  return { bytes: sink.toBytes(), style: 'literal' };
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
    const read = holdsEscapes ? escapes.decode : (digits: string) => readNotation(digits, 0).bytes;
    sink.append(readPart(text, open + 1, close, read));
    const next = skipComments(text, close + 1);
    if (!matchFrom(NEXT_STRING, text, next)) return next;
    open = skip(NEXT_STRING, text, next);
  }
}
