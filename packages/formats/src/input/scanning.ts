/** A stretch of the input: `start` is in it, `end` is not. */
export interface TextRange {
  start: number;
  end: number;
}

/** Matches a sticky pattern at an offset, or a global one from that offset on. */
export function matchFrom(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

/** The offset after a sticky pattern, or the same offset where it does not match. */
export function skip(pattern: RegExp, text: string, offset: number): number {
  pattern.lastIndex = offset;
  return pattern.test(text) ? pattern.lastIndex : offset;
}

const REST_OF_LINE = /[^\r\n]*/y;

export function endOfLine(text: string, offset: number): number {
  return skip(REST_OF_LINE, text, offset);
}

/** The start of the line after the one that ends at `end`. LF, CRLF and CR each end a line. */
export function nextLine(text: string, end: number): number {
  return end + (text.charCodeAt(end) === 0x0d && text.charCodeAt(end + 1) === 0x0a ? 2 : 1);
}

/** The lines that are not blank, each without the white space around it. */
export function* filledLines(text: string, start = 0): Generator<TextRange, void> {
  for (let at = skipSpace(text, start); at < text.length; ) {
    const end = endOfLine(text, at);
    yield { start: at, end: at + text.slice(at, end).trimEnd().length };
    at = skipSpace(text, end);
  }
}

const SPACE = /\s*/y;

/** Skips white space in the wide sense, which takes in no-break spaces and a BOM. */
export function skipSpace(text: string, offset: number): number {
  return skip(SPACE, text, offset);
}

/** The value of a hex digit's character code, or -1. */
export function hexValue(code: number): number {
  if (code >= 0x30 && code <= 0x39) return code - 0x30;
  const lower = code | 0x20;
  return lower >= 0x61 && lower <= 0x66 ? lower - 0x57 : -1;
}
