import { matches } from '../../model/tally.ts';
import { counted } from '../../model/wording.ts';
import { ALPHABET_CODECS, ALPHANUMERIC_CODECS } from '../../text/alphabets.ts';
import { dataRule, type RepairRule } from './rule.ts';

/** Wrapped lines are no damage, so they are joined without a finding. */
export const lineBreaks = dataRule(ALPHABET_CODECS, (draft) => draft.change(matches(draft.text, /[\r\n]+/g)));

/** psql ends each line of a wrapped cell with "+", and `cat -A` ends each line with "$". */
const MARKS = /\+(?=\r?\n)(?<=(?:^|[ |])[\w+/]{76}\+)|(?:\^M)?\$$(?<=^[\w+/=]{1,80}(?:\^M)?\$)/gm;
const WIDER_LINE = /(?:^|[ |])[\w+/]{76}[\w/]\r?\n/m;
const MARKED_LINE = /[+$](?=\r?\n)(?<=[\w+/]{56}(?:\^M)?.)/;

export const mayHaveLineEndMarks = (text: string): boolean =>
  ['+\n', '+\r', '$\n', '$\r'].some((mark) => text.includes(mark));

export const lineEndMarks: RepairRule = {
  codecs: ALPHANUMERIC_CODECS,
  stage: 'wrapping',
  apply: ({ draft }) =>
    mayHaveLineEndMarks(draft.text) &&
    MARKED_LINE.test(draft.text) &&
    !WIDER_LINE.test(draft.text) &&
    draft.change(matches(draft.text, MARKS), (count) => ({
      code: 'continued-lines',
      message: `Removed the mark from the end of ${counted(count, 'a line')}`,
      hint: 'The program that printed the value put it there to show the line break.',
      action: 'Remove the marks',
    })),
};
