import { Tokenizer } from 'htmlparser2';
import type { Comments } from '../comments.ts';

export interface Attribute {
  name: string;
  /** Where its value starts. */
  offset: number;
  written: string;
}

export type MarkupToken =
  | { type: 'open'; name: string; offset: number; attributes: Attribute[]; selfClosing: boolean }
  | { type: 'close'; name: string; offset: number }
  | { type: 'text' | 'cdata'; start: number; end: number };

/** How many tokens are read ahead. */
const BATCH = 1024;
const AROUND_RETURN = ']]>&#13;<![CDATA[';

/** The tags and texts of XML or HTML, in order. Entities are left as they are written. */
export function* tokenize(source: string, xmlMode: boolean, comments?: Comments): Iterable<MarkupToken> {
  const tokens: MarkupToken[] = [];
  const nameAt = (start: number, end: number) =>
    xmlMode ? source.slice(start, end) : source.slice(start, end).toLowerCase();
  let tag: Extract<MarkupToken, { type: 'open' }> | undefined;
  let attributeName = '';
  const ignore = () => {};
  const addText = (type: 'text' | 'cdata', start: number, end: number) => {
    // A section has no escapes, so writers end it for a moment to get "]]>" or a carriage return in.
    const isAfterReturn = type === 'cdata' && source.endsWith(AROUND_RETURN, start);
    if (isAfterReturn && tokens.at(-2)?.type === 'cdata') tokens.pop();
    const last = tokens.at(-1);
    const gap = isAfterReturn ? AROUND_RETURN.length : type === 'cdata' ? ']]><![CDATA['.length : 0;
    if (last?.type === type && last.end + gap === start) last.end = end;
    else tokens.push({ type, start, end });
  };
  const tokenizer = new Tokenizer(
    { xmlMode, decodeEntities: false },
    {
      onopentagname(start, end) {
        tag = {
          type: 'open',
          name: nameAt(start, end),
          offset: start - 1,
          attributes: [],
          selfClosing: false,
        };
        if (tokens.push(tag) > BATCH) tokenizer.pause();
      },
      onattribname(start, end) {
        attributeName = nameAt(start, end);
      },
      onattribdata(start, end) {
        tag?.attributes.push({ name: attributeName, offset: start, written: source.slice(start, end) });
      },
      onselfclosingtag() {
        if (tag) tag.selfClosing = true;
      },
      onclosetag: (start, end) => tokens.push({ type: 'close', name: nameAt(start, end), offset: start - 2 }),
      // At the end of a text that stops inside a tag, the tokenizer reports a start of -1.
      ontext: (start, end) => start >= 0 && addText('text', start, end),
      oncdata: (start, end, closerLength) => addText('cdata', start, end - closerLength),
      oncomment: (start, end, closerLength) => comments?.addBlock(start, end - closerLength, /-(?=-|$)|^-/g),
      onattribend: ignore,
      onattribentity: ignore,
      ondeclaration: ignore,
      onend: ignore,
      onopentagend: ignore,
      onprocessinginstruction: ignore,
      ontextentity: ignore,
    },
  );
  tokenizer.write(xmlMode ? withoutDoctype(source) : source);
  for (; !tokenizer.running; tokenizer.resume()) yield* tokens.splice(0, tokens.length - 1);
  tokenizer.end();
  yield* tokens;
}

/** The tokenizer ends a DOCTYPE at the first ">", and would take what its entities hold for elements. */
function withoutDoctype(source: string): string {
  const opening = /<!DOCTYPE(?:[^>["']|"[^"]*"|'[^']*')*\[/.exec(source.slice(0, 8192));
  if (!opening || source.search(/<[A-Za-z_]/) < opening.index) return source;
  const start = opening.index + opening[0].length;
  const marks = /"[^"]*"|'[^']*'|<!--.*?(?:-->|$)|<\?.*?(?:\?>|$)|\]/gs;
  marks.lastIndex = start;
  for (let mark = marks.exec(source); mark; mark = marks.exec(source))
    if (mark[0] === ']') return source.slice(0, start).padEnd(mark.index) + source.slice(mark.index);
  return source;
}
