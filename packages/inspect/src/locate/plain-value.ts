// The locator's first question. The streamed reader asks it too, so nothing here loads the search or the repairs.
import type { Span } from '../model/finding.ts';
import { type Alphabet, isBase64 } from '../text/alphabets.ts';
import { markerAt } from '../text/markers.ts';

/** Lines of at least this width come from an encoder, not from a person. */
const WRAPPED_WIDTH = 60;
const WORD = '(?:[A-Z]?[a-z]+|[A-Z]{2,32})\\d{0,3}|\\d+';
/** A word joined to the start or end of a run, as in a URL's path. A lone sign may be that of a diff. */
const LEADING_WORD = new RegExp(`^(?:/?(?:${WORD})[-_/]+|[-+/]+)(?=[^=])`);
const TRAILING_WORD = new RegExp(`(?<=.)[-_/]+(?:${WORD})?$`);
const LONGEST_WORD = 40;

/** The length of what may be a word that is joined to the start of a stretch, or to its end. */
export function gluedWord(text: string, { start, end }: Span, side: 'start' | 'end'): number {
  const match =
    side === 'start'
      ? LEADING_WORD.exec(text.slice(start, Math.min(end, start + LONGEST_WORD)))
      : TRAILING_WORD.exec(text.slice(Math.max(start, end - LONGEST_WORD), end));
  return match?.[0].length ?? 0;
}

/**
 * Whether a text, if its characters are valid, is one value and no more: one line, or evenly wrapped lines, with
 * nothing at either end that could be a marker or a word.
 */
export function hasPlainLayout(text: string, alphabet: Alphabet): boolean {
  const all = { start: 0, end: text.trimEnd().length };
  const mayHaveName = isBase64(alphabet) && gluedWord(text, all, 'start') + gluedWord(text, all, 'end') > 2;
  if (!alphabet.isAlphanumeric || mayHaveName || markerAt(text, 0)) return false;
  const step = text.indexOf('\n') + 1;
  if (step === 0 || step > all.end) return true;

  if (step <= WRAPPED_WIDTH) return false;
  let lineStart = step;
  for (let end = text.indexOf('\n', step); end >= 0 && end < all.end; end = text.indexOf('\n', lineStart)) {
    if (end + 1 - lineStart !== step || text[lineStart - 2] === '=' || text[lineStart - 3] === '=')
      return false;
    lineStart = end + 1;
  }
  const last = text.slice(lineStart, all.end);
  // Values of one kind start alike, and so do the lines of a diff.
  const startAlike =
    text.startsWith(text.slice(0, /^[+-]/.test(text) ? 1 : 3), step) && !/^(?:AAA|000)/.test(text);
  return (
    last.length < step &&
    !/=\s*$/.test(text.slice(lineStart - 3, lineStart)) &&
    !/^[A-Z]?[a-z]+$/.test(last) &&
    !startAlike
  );
}
