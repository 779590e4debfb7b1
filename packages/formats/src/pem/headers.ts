import { endOfLine, matchFrom, nextLine, skip } from '../input/scanning.ts';

const BLANK = /[ \t]*/y;
const BLANK_LINES = /\s*/y;
const NAME = /([A-Za-z][\w-]{0,63}):/y;

/** Reads the `Name: value` lines after a `BEGIN` line. `next` is the offset after the last of them. */
export function readHeaders(text: string, start: number, limit: number, backslashContinues: boolean) {
  const block = text.slice(start, limit);
  const headers = new Map<string, string>();
  let next = 0;
  for (;;) {
    const at = skip(BLANK_LINES, block, next);
    const [field, name] = matchFrom(NAME, block, at) ?? [];
    // Where line breaks have become spaces, nothing tells a header's end from the body's start.
    if (!field || !name || endOfLine(block, at) === block.length) break;
    const indent = indentBefore(block, at);
    next = endOfLine(block, at);
    let line = block.slice(at + field.length, next).trim();
    let value = '';
    while (next < block.length) {
      const lineStart = nextLine(block, next);
      const content = skip(BLANK, block, lineStart);
      const lineEnd = endOfLine(block, content);
      if (backslashContinues && line.endsWith('\\')) value += line.slice(0, -1);
      else if (!backslashContinues && content - lineStart > indent && lineEnd > content) value += line;
      else break;
      line = block.slice(content, lineEnd).trimEnd();
      next = lineEnd;
    }
    value += line;
    headers.set(name, headers.has(name) ? `${headers.get(name)}\n${value}` : value);
  }
  return { headers: Object.fromEntries(headers), next: start + next };
}

function indentBefore(text: string, offset: number): number {
  let start = offset;
  while (text[start - 1] === ' ' || text[start - 1] === '\t') start--;
  return offset - start;
}
