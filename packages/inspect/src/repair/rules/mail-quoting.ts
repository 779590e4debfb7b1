import { matches } from '../../model/tally.ts';
import { counted } from '../../model/wording.ts';
import { ALPHABET_CODECS, ALPHANUMERIC_CODECS } from '../../text/alphabets.ts';
import type { RepairRule } from './rule.ts';

const QUOTE_MARKS = /^[ \t]{0,8}>(?:[ \xa0]?>){0,16}[ \xa0]?/gm;
// In Base85 ">" is a character, so only the space after it tells a quote mark from data.
const SPACED_QUOTE_MARKS = /^(?:>{1,16}(?: |$)){1,16}/gm;
/** It starts with the mark, which makes it quick on a long text. */
const MAY_BE_QUOTED = />(?<=^[ \t]{0,8}>)/m;

export const mailQuoting: RepairRule = {
  codecs: ALPHABET_CODECS,
  stage: 'wrapping',
  apply({ draft, codec }) {
    const { text } = draft;
    if (!text.includes('>') || !MAY_BE_QUOTED.test(text)) return false;
    const marks = ALPHANUMERIC_CODECS.includes(codec) ? QUOTE_MARKS : SPACED_QUOTE_MARKS;
    const first = text.search(marks);
    if (first < 0) return false;
    // With no space after it, a mark counts only if every later line has one. Otherwise it may have replaced a character.
    const everyLine = !/[\r\n][ \t]{0,8}[^>\s]/.test(text) && /[\r\n]>/.test(text.slice(first));
    if (!everyLine && !/^\s*>+(?:\s|$)/.test(text.slice(first, first + 32))) return false;
    return draft.change(matches(text, marks), (count) => ({
      code: 'mail-quoting',
      message: `Removed the quote mark from ${counted(count, 'a line')}`,
      hint: 'A mail program puts "> " before each line of a message that is answered.',
      action: 'Remove the marks',
    }));
  },
};
