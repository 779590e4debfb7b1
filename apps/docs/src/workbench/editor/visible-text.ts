import type { Result, ShownFinding } from '../results/result.ts';
import { findInvisibles } from '../text/invisibles.ts';
import { number } from '../text/quantities.ts';
import { type Span, toViewOffset, wholeSlice } from '../text/view.ts';
import type { Mark } from './surface.ts';

/** Past this an editor takes too long over each keystroke. */
export const MAX_EDITABLE_LENGTH = 400_000;
const EXCERPT_LENGTH = 10_000;
const MAX_LABELS = 300;

/** The part of the input that is in the editor. */
export interface VisibleText {
  text: string;
  /** Where it starts in the input. */
  start: number;
  /** Present when this is a read-only excerpt, and says of what. */
  label?: string;
}

export function shownText(text: string, focus: number): VisibleText {
  if (text.length <= MAX_EDITABLE_LENGTH) return { text, start: 0 };
  const start = focus < EXCERPT_LENGTH || focus > text.length ? 0 : focus - 200;
  const end = Math.min(text.length, start + EXCERPT_LENGTH);
  const label = `Excerpt: characters ${number(start + 1)} to ${number(end)}. The whole input is converted.`;
  return { text: wholeSlice(text, start, end), start, label };
}

export const shownFile = (result?: Result): VisibleText =>
  result?.excerpt ?? { text: '', start: 0, label: '' };

export function toShownSpan({ text, start: shift }: VisibleText, { start, end }: Span): Span {
  const within = (offset: number) => toViewOffset(text, Math.max(0, Math.min(text.length, offset - shift)));
  return { start: within(start), end: within(end) };
}

/** The findings, line endings and invisible characters in what is shown, at their places in the view. */
export function marksOn(shown: VisibleText, findings: readonly ShownFinding[]): Mark[] {
  const { text, start: shift } = shown;
  const marks: Mark[] = [];
  for (const finding of findings) {
    for (const place of finding.places) {
      if (place.end >= shift && place.start <= shift + text.length)
        marks.push({ ...toShownSpan(shown, place), finding });
    }
  }
  const unshifted = { text, start: 0 };
  for (const { label, ...place } of findInvisibles(text, MAX_LABELS))
    marks.push({ ...toShownSpan(unshifted, place), label });

  let [endings, merged] = [0, 0];
  for (const { 0: ending, index } of text.matchAll(/\r\n?|\n/g)) {
    if (++endings > MAX_LABELS) break;
    const label = ending === '\n' ? 'LF' : ending === '\r' ? 'CR' : 'CRLF';
    marks.push({ start: index - merged, end: index - merged, label });
    merged += ending.length - 1;
  }
  return marks;
}
