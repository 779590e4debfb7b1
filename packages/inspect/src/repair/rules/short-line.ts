import { matches, Tally } from '../../model/tally.ts';
import { counted } from '../../model/wording.ts';
import { type Alphabet, PADDING_CODECS } from '../../text/alphabets.ts';
import type { Draft } from '../../text/draft.ts';
import { isUsualWidth } from '../../text/patterns.ts';
import { COPY_AGAIN } from './foreign-characters.ts';
import { dataRule, decodedUpTo } from './rule.ts';

const NARROWEST = 16;

/** Padding could hide that a line lost a character, with every later byte wrong. */
export const shortLine = dataRule(PADDING_CODECS, (draft, alphabet) => {
  const offset = reportOddLine(draft, alphabet);
  return offset !== undefined && decodedUpTo(draft, alphabet, offset);
});

/**
 * Reports the one line of a wrapped text that is off the width of the others. Where the lines do not add up to whole
 * groups that is an error, and it returns the line's offset.
 */
export function reportOddLine(draft: Draft, { groupSize }: Alphabet): number | undefined {
  const lines = matches(draft.text, /[^\r\n]+/g);
  let last = lines.next().value;
  const first = last?.length ?? 0;
  const width = [first, first + 1, first - 1].find(isUsualWidth) ?? first;
  if (width < NARROWEST || width % groupSize !== 0) return undefined;
  let [odd, full, total] = [undefined as typeof last, 0, first];
  for (const line of lines) {
    if (last?.length === width) full++;
    else if (odd) return undefined;
    else odd = last;
    [last, total] = [line, total + line.length];
  }
  if (!odd || draft.text[odd.offset + odd.length - 1] === '=') return undefined;
  const difference = Math.abs(width - odd.length);
  const isBroken = total % groupSize !== 0 && difference < 4;
  // With few lines, only a usual width shows what they should have been.
  if (full < 2 && !(isBroken && difference === 1 && isUsualWidth(width))) return undefined;
  draft.report(isBroken ? 'error' : 'warning', Tally.of([{ offset: odd.offset, length: odd.length }]), {
    code: isBroken ? 'invalid-length' : 'uncertain-reading',
    message: `One line is ${counted(difference, 'a character')} ${odd.length < width ? 'shorter' : 'longer'} than ${full > 0 ? 'the others' : 'usual'}`,
    hint: `${isBroken ? 'Every byte after that would be wrong.' : 'Part of it may have been lost, or two values may have been joined.'} ${COPY_AGAIN}`,
  });
  return isBroken ? odd.offset : undefined;
}
