/*
 * Editors rewrite text: they turn CR and CRLF into LF, and drop a leading BOM. So an editor is only ever
 * given a view of the true text, and its edits are mapped back. A CRLF is one unit of the view; every
 * other unit keeps its place.
 */

/** A stretch of text, in UTF-16 units. */
export interface TextSpan {
  start: number;
  end: number;
}

export interface TextEdit extends TextSpan {
  text: string;
}

/** The text as an editor can hold it unchanged. */
export function toView(text: string): string {
  return text.replace(/\r\n?/g, '\n').replace(/[\ufeff\u0085\u2028\u2029]/g, '\u200b');
}

export function toTextOffset(text: string, viewOffset: number): number {
  let offset = viewOffset;
  for (let at = text.indexOf('\r\n'); at !== -1 && at < offset; at = text.indexOf('\r\n', at + 2)) offset++;
  return offset;
}

/** Gives the function that takes an offset in the text to the view. It is quick enough for thousands of marks. */
export function viewOffsets(text: string): (textOffset: number) => number {
  const pairs = Array.from(text.matchAll(/\r\n/g), ({ index }) => index);
  return (textOffset) => {
    let [low, high] = [0, pairs.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((pairs[middle] ?? 0) + 1 < textOffset) low = middle + 1;
      else high = middle;
    }
    return textOffset - low;
  };
}

/**
 * The one edit that turns `before` into `after`. Among equal characters only the caret tells which was
 * touched, and two line breaks that look alike may differ in the true text.
 */
export function findEdit(before: string, after: string, caret = 0, selectionStart = before.length): TextEdit {
  const shorter = Math.min(before.length, after.length);
  let tail = 0;
  const longestTail = Math.min(shorter, after.length - caret);
  while (tail < longestTail && before[before.length - 1 - tail] === after[after.length - 1 - tail]) tail++;
  let start = 0;
  const longestHead = Math.min(shorter - tail, selectionStart);
  while (start < longestHead && before[start] === after[start]) start++;
  return { start, end: before.length - tail, text: after.slice(start, after.length - tail) };
}

/** A slice that does not begin or end inside a surrogate pair. */
export function wholeSlice(text: string, start: number, end: number): string {
  const isInsidePair = (at: number) => at > 0 && (text.codePointAt(at - 1) ?? 0) > 0xffff;
  return text.slice(isInsidePair(start) ? start - 1 : start, isInsidePair(end) ? end - 1 : end);
}
