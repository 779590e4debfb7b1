import { matches } from '../../model/tally.ts';
import { counted } from '../../model/wording.ts';
import { PADDING_CODECS } from '../../text/alphabets.ts';
import { isUsualWidth } from '../../text/patterns.ts';
import { COPY_AGAIN } from './foreign-characters.ts';
import { dataRule, decodedUpTo } from './rule.ts';

/**
 * Where wrapped text does not add up to whole groups, one line a little off the width of all the others
 * shows where a character was lost. Padding could hide that, with every later byte wrong.
 */
export const shortLine = dataRule(PADDING_CODECS, (draft, alphabet) => {
  const groupSize = alphabet.groups?.size ?? 1;
  const lines = [...matches(draft.text, /[^\r\n]+/g)];
  const [first = 0, second = 0] = lines.slice(0, 2).map(({ length }) => length);
  const width = [first, second, first + 1, first - 1].find(isUsualWidth) ?? first;
  const [odd, ...others] = lines.slice(0, -1).filter(({ length }) => length !== width);
  const total = lines.reduce((sum, { length }) => sum + length, 0);
  if (width < 16 || width % groupSize !== 0 || total % groupSize === 0) return false;
  // With few lines, only a usual width shows what they should have been.
  const isEvident = lines.length > 3 || (isUsualWidth(width) && Math.abs(width - (odd?.length ?? 0)) === 1);
  if (!odd || others.length > 0 || !isEvident || Math.abs(width - odd.length) > 3) return false;
  const { offset, length } = odd;
  if (draft.text[offset + length - 1] === '=') return false;
  const difference = counted(Math.abs(width - length), 'a character');
  draft.fail(
    { offset, length },
    {
      code: 'invalid-length',
      message: `One line is ${difference} ${length < width ? 'shorter' : 'longer'} than ${lines.length > 2 ? 'the others' : 'usual'}`,
      hint: `Every byte after that would be wrong. ${COPY_AGAIN}`,
    },
  );
  return decodedUpTo(draft, alphabet, offset);
});
