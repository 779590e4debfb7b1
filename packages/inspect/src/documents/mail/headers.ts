import type { Place } from '../../model/finding.ts';

/** One header of a message or part. `offset` and `length` say where its value is. */
export interface MailHeader extends Place {
  name: string;
  /** As written, with its folds. */
  value: string;
}

export interface HeaderBlock {
  headers: MailHeader[];
  bodyStart: number;
}

const LINE = /([^\r\n]*)(?:\r\n?|\n|$)/y;
const NAME = /^([!-9;-~]{1,200})[ \t]{0,20}:[ \t]*/;
/** Copying from a window can lose the indent of a folded line. Another header soon after it shows that. */
const HEADER_FOLLOWS = /(?:[^\r\n]+(?:\r\n?|\n)){0,8}?[A-Za-z][\w-]{0,80}: /y;

/** Reads the headers that start at `start`, up to the blank line after them or to `end`. */
export function readHeaders(document: string, start: number, end: number): HeaderBlock {
  const text = document.slice(start, end);
  const spans: { name: string; from: number; to: number }[] = [];
  let at = 0;
  while (at < text.length) {
    LINE.lastIndex = at;
    const line = LINE.exec(text)?.[1] ?? '';
    const next = LINE.lastIndex;
    const last = spans.at(-1);
    const opening = NAME.exec(line);
    const lineEnd = at + line.trimEnd().length;
    if (lineEnd === at) {
      const isInsideFold = last && line !== '' && /^(?:[ \t]+\S|[\w-]+: )/.test(text.slice(next, next + 80));
      if (!isInsideFold) {
        at = next;
        break;
      }
    } else if (opening) {
      spans.push({ name: opening[1] ?? '', from: Math.min(lineEnd, at + opening[0].length), to: lineEnd });
    } else if (last && continuesHeader(text, at, last.to)) {
      if (last.from === last.to) last.from = lineEnd - line.trim().length;
      last.to = lineEnd;
    } else break;
    at = next;
  }
  const headers = spans.map(({ name, from, to }) => ({
    name,
    value: text.slice(from, to),
    offset: start + from,
    length: to - from,
  }));
  return { headers, bodyStart: start + at };
}

function continuesHeader(text: string, lineStart: number, previousEnd: number): boolean {
  if (/[ \t\xa0]/.test(text.charAt(lineStart))) return true;
  if (text[previousEnd - 1] === ';' && /^[\w*-]+=[^=\s]/.test(text.slice(lineStart, lineStart + 40)))
    return true;
  HEADER_FOLLOWS.lastIndex = lineStart;
  return HEADER_FOLLOWS.test(text);
}

/** The first header of that name, which is given in lower case. */
export function findHeader(headers: MailHeader[], name: string): MailHeader | undefined {
  return headers.find((header) => header.name.length === name.length && header.name.toLowerCase() === name);
}

/** The value of the first header of that name on one line, or an empty string. */
export function headerValue(headers: MailHeader[], name: string): string {
  return unfold(findHeader(headers, name)?.value ?? '');
}

export function unfold(value: string): string {
  return value.replace(/(?:\r\n?|\n)(?:[ \t]|\xa0)?/g, (fold) => (fold.endsWith('\t') ? '\t' : ' '));
}

export function isAddressHeader(name: string): boolean {
  return /^(?:resent-)?(?:from|sender|to|b?cc|reply-to|disposition-notification-to)$/i.test(name);
}
