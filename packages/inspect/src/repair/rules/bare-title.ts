import type { TextChange } from '../../model/finding.ts';
import { cut } from '../../model/tally.ts';
import { weigh } from '../../scoring/reading-cost.ts';
import { typedBits } from '../../scoring/typed-text.ts';
import { ALPHABET_CODECS, type Alphabet } from '../../text/alphabets.ts';
import { dataRule } from './rule.ts';
import { linesOf, titleRemark } from './surrounding-lines.ts';

const SHORT_FIRST_LINE = /^\s*\w[\w/+.:-]{0,47}[ \t]*[\r\n]/;
const USUAL_WIDTHS = [60, 64, 72, 76];
const TITLE_BITS = 4;

/**
 * Finds a first line that is made of symbols and yet is a title. An encoder makes all lines but the last
 * equally wide, so one of another width is suspect. It is a title if it costs less as a word than as data.
 */
export function findBareTitle(text: string, alphabet: Alphabet): TextChange | undefined {
  if (!SHORT_FIRST_LINE.test(text.slice(0, 1024))) return undefined;
  const [title, first, second, third] = linesOf(text);
  if (!title || !first || title.text.length === first.text.length) return undefined;

  const width = first.text.length;
  const wrapped =
    second && width >= 16 && (second.text.length === width || (!third && USUAL_WIDTHS.includes(width)));
  const spaced = (from: number, to: number) => /\n\s*\n/.test(text.slice(from, to));
  const setApart = spaced(title.end, first.start) && !(second && spaced(first.end, second.start));
  const shape =
    (wrapped && title.text.length < width ? 16 : 0) +
    (setApart ? 6 : 0) +
    (/^[A-Z][a-z]{2,}$/.test(title.text) ? 4 : 0) -
    // A full line and a shorter last one are just what an encoder writes.
    (!second && title.text.length > first.text.length ? 12 : 0);
  // Digits alone are data more often than not, so only the shape can make them a title.
  if (!wrapped && !/[A-Za-z]{2}|[.:-]/.test(title.text)) return undefined;
  if (!wrapped && alphabet.codec === 'hex' && !/^[A-F][a-f]+$/.test(title.text)) return undefined;
  const asWord = typedBits(title.text) + TITLE_BITS - shape;
  if (asWord > title.text.length * alphabet.bitsPerCharacter + 24) return undefined;

  const rest = weigh(text.slice(first.start), alphabet);
  const isTitle = rest.readable && asWord + rest.bits < weigh(text, alphabet).bits;
  return isTitle ? cut(title.start, first.lineStart) : undefined;
}

export const bareTitle = dataRule(ALPHABET_CODECS, (draft, alphabet, { wrapper }) => {
  const title = wrapper ? undefined : findBareTitle(draft.text, alphabet);
  return !!title && draft.change([title], titleRemark(1));
});
