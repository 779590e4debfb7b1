import type { Place } from '../../model/finding.ts';
import { matches } from '../../model/tally.ts';
import { counted } from '../../model/wording.ts';
import { PADDING_CODECS } from '../../text/alphabets.ts';
import { COPY_AGAIN } from './foreign-characters.ts';
import { dataRule, decodedUpTo } from './rule.ts';

/**
 * Where wrapped text does not add up to whole groups, one line a little off the width of all the others
 * shows where a character was lost. Padding could hide that, with every later byte wrong.
 */
export const shortLine = dataRule(PADDING_CODECS, (draft, alphabet) => {
  const groupSize = alphabet.groups?.size ?? 1;
  const lines = matches(draft.text, /[^\r\n]+/g);
  const width = (lines.next().value as Place | undefined)?.length ?? 0;
  if (width < 16 || width % groupSize !== 0) return false;
  let odd: Place | undefined;
  let last: Place | undefined;
  let full = 1;
  let total = width;
  for (const line of lines) {
    if (last?.length === width) full++;
    else if (last && odd) return false;
    else odd ??= last;
    total += line.length;
    last = line;
  }
  if (!odd || full < 2 || total % groupSize === 0 || Math.abs(width - odd.length) > 3) return false;
  const { offset, length } = odd;
  if (draft.text[offset + length - 1] === '=') return false;
  const difference = counted(Math.abs(width - length), 'a character');
  draft.fail(
    { offset, length },
    {
      code: 'invalid-length',
      message: `One line is ${difference} ${length < width ? 'shorter' : 'longer'} than the others`,
      hint: `Every byte after that would be wrong. ${COPY_AGAIN}`,
    },
  );
  return decodedUpTo(draft, alphabet, offset);
});
