import type { Place, TextChange } from '../model/finding.ts';

/** Applies changes that are in order and do not overlap. `start` is the offset of `text` in what they index. */
export function applyChanges(text: string, changes: Iterable<TextChange>, start = 0): string {
  let result = '';
  let from = 0;
  for (const change of changes) {
    result += text.slice(from, change.offset - start) + change.text;
    from = change.offset - start + change.length;
  }
  return result + text.slice(from);
}

export function changeBetween(start: number, end: number, text: string): TextChange {
  return { offset: start, length: end - start, text };
}

export const byOffset = (one: Place, other: Place): number => one.offset - other.offset;
