import type { Result } from '../results/result.ts';
import { findInvisibles } from '../text/invisibles.ts';
import { number } from '../text/quantities.ts';
import { type TextSpan, viewOffsets, wholeSlice } from '../text/view.ts';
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

export function shownFile(result: Result | undefined, focus: number): VisibleText {
  const { wholeText, excerpt = { text: '', start: 0, label: '' } } = result ?? {};
  return wholeText && focus >= excerpt.start + excerpt.text.length ? shownText(wholeText, focus) : excerpt;
}

/** Gives the function that takes a stretch of the input to the view. */
export function spanMapper({ text, start: shift }: VisibleText): (span: TextSpan) => TextSpan {
  const inView = viewOffsets(text);
  const within = (offset: number) => inView(Math.max(0, Math.min(text.length, offset - shift)));
  return ({ start, end }) => ({ start: within(start), end: within(end) });
}

/** What to draw on the visible text, at its places in the view. `current` is the path of the chosen value. */
export function marksOn(shown: VisibleText, result?: Result, current?: string): Mark[] {
  const { text, start: shift } = shown;
  const inView = spanMapper(shown);
  const marks = resultMarks(result, current)
    .filter(({ start, end }) => end >= shift && start <= shift + text.length)
    .map((mark) => ({ ...mark, ...inView(mark) }));
  for (const { label, start, end } of findInvisibles(text, MAX_LABELS)) {
    marks.push({ ...inView({ start: start + shift, end: end + shift }), label });
  }
  // Only where it is part of what is encoded does the kind of a line ending matter.
  if (result?.direction === 'decode') return marks;
  let endings = 0;
  for (const { 0: ending, index } of text.matchAll(/\r\n?|\n/g)) {
    if (++endings > MAX_LABELS) break;
    const label = ending === '\n' ? 'LF' : ending === '\r' ? 'CR' : 'CRLF';
    marks.push({ ...inView({ start: index + shift, end: index + shift }), label });
  }
  return marks;
}

function resultMarks(result?: Result, current?: string): Mark[] {
  const { findings = [], values = [], token, part } = result ?? {};
  const marks: Mark[] = findings.flatMap((finding) => finding.places.map((place) => ({ ...place, finding })));
  for (const [index, place] of token?.places.entries() ?? []) {
    marks.push({ ...place, className: `token-part-${Math.min(index + 1, 3)}` });
  }
  const outlined = part?.place ?? values.find(({ path }) => path === current)?.place;
  for (const { place, nesting, finding } of values) {
    if (!place || nesting > 0) continue;
    const className = `mark-value ${finding?.severity ?? ''}${place.start === outlined?.start ? ' current' : ''}`;
    marks.push({ ...place, className });
  }
  if (part && values.length === 0) marks.push({ ...part.place, className: 'mark-value current' });
  return marks;
}
