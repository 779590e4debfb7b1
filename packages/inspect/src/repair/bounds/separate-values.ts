import { codecs } from 'sextet';
import { hasSignature } from '../../scoring/payload-cost.ts';
import { endingOf } from '../../scoring/reading-cost.ts';
import { decodesAsText, holdsText } from '../../scoring/text-probe.ts';
import type { Alphabet } from '../../text/alphabets.ts';
import { type Gap, isUsualWidth } from './gaps.ts';
import { type Run, wholeRun } from './runs.ts';

/** Whether the search is for the one value that the text is expected to be, or for all that a document has. */
export type Expectation = 'one' | 'many';

/** A shorter run tells too little, so it is weighed with the ending instead. */
const TELLING_LENGTH = 8;

/**
 * Whether two neighbouring runs that both look like data are two things, and not one value that was wrapped or
 * damaged.
 */
export function areSeparate(
  text: string,
  [left, right]: [Run, Run],
  { gap, hasWords }: { gap: Gap; hasWords: boolean },
  alphabet: Alphabet,
  expectation: Expectation,
): boolean {
  const leftEnding = () => endingOf(text.slice(left.start, left.end), alphabet);
  const isPlainGap = gap.kind === 'none' || gap.kind === 'line' || gap.kind === 'space';
  if (left.end > left.dataEnd) {
    if (right.start === right.dataEnd) return false;
    // With nothing between them they are joined pieces, or the "=" has replaced a character.
    if (gap.kind === 'none' && !hasWords) return false;
    return expectation === 'many' || !isPlainGap;
  }
  const length = (run: Run) => run.dataEnd - run.start;
  const isLayout =
    gap.bits < 0 ||
    gap.kind === 'none' ||
    gap.kind === 'seam' ||
    gap.kind === 'omission' ||
    /\.{3}|…/.test(text.slice(left.end, right.start).slice(0, 8));
  if (isLayout || Math.min(length(left), length(right)) < TELLING_LENGTH) return false;

  const rightEnding = endingOf(text.slice(right.start, right.end), alphabet);
  const isWholeText = (run: Run) =>
    decodesAsText(text, run.start, Math.min(run.dataEnd, run.start + 256), alphabet);
  const leftIsText = isWholeText(left) && leftEnding() !== 'invalid';
  const rightIsText = isWholeText(right) && rightEnding !== 'invalid' && rightEnding !== 'wrongPadding';
  const divides = gap.kind === 'delimiter' || /^[.|]$/.test(text.slice(left.end, right.start));
  // A plus sign in the place of the space would complete the last group.
  const mayBePlus = gap.kind === 'space' && length(left) % 4 === 3;
  if (leftIsText && rightIsText) {
    if (expectation === 'many') return gap.kind !== 'damage' || divides;
    return isPlainGap && !mayBePlus && (hasWords || length(left) % (alphabet.groups?.size ?? 1) !== 0);
  }
  if (gap.kind === 'damage' && !divides) return false;
  const hasText = (run: Run) => holdsText(text, run.start, run.dataEnd, alphabet);
  if (rightIsText) return !hasText(left) && !(mayBePlus && expectation === 'one' && length(right) < 16);
  if (leftIsText) return !hasText(right) && rightEnding !== 'wrongPadding' && !mayBePlus;
  if (expectation === 'one' || !divides || rightEnding === 'wrongPadding' || hasText(left)) return false;
  const start = text.slice(left.start, Math.min(left.end, left.start + 64));
  return !hasSignature(codecs[alphabet.codec].tryDecode(start, { mode: 'lenient' }).bytes);
}

/** Lines narrower than the first are never wrapped, and than the second only if a short last line shows it. */
const [NARROWEST_WRAP, NARROWEST_EVEN_WRAP] = [16, 32];
const FOLLOWING_LINES = /(?:[ \t]*\r?\n[ \t]*[\w+/-]+=*(?![^\s"'<])){0,100}/y;

/** Whether two lines that each decode to text are two values of a list, and not one that is wrapped. */
export function areListed(text: string, [before, after]: [Run, Run], gap: Gap, alphabet: Alphabet): boolean {
  // The two runs may be only the ends of their lines, split off at a slash.
  const [upper, lower] = [wholeRun(text, before, alphabet), wholeRun(text, after, alphabet)];
  const isText = ({ start, dataEnd }: Run) =>
    decodesAsText(text, start, Math.min(dataEnd, start + 256), alphabet);
  const width = upper.end - upper.start;
  const shortest = width < NARROWEST_EVEN_WRAP ? 4 : NARROWEST_WRAP;
  if (lower.end - lower.start < shortest || !isText(upper) || !isText(lower)) return false;
  if (gap.bits > 0 || width < NARROWEST_WRAP) return true;
  if (isUsualWidth(width)) return false;
  if (text.slice(upper.start, upper.start + 3) === text.slice(lower.start, lower.start + 3)) return true;
  if (width >= NARROWEST_EVEN_WRAP) return false;

  FOLLOWING_LINES.lastIndex = upper.end;
  const lines = FOLLOWING_LINES.exec(text)?.[0].trim().split(/\s+/) ?? [];
  const last = lines.pop() ?? '';
  const endsShort = last.length < width || (last.length === width && last.endsWith('='));
  return !(endsShort && lines.every((line) => line.length === width && !line.endsWith('=')));
}
