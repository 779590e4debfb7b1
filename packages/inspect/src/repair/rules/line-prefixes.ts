import { cut } from '../../model/tally.ts';
import { counted } from '../../model/wording.ts';
import { ALPHANUMERIC_CODECS } from '../../text/alphabets.ts';
import { readPrefixedLines } from '../bounds/prefixed-lines.ts';
import type { RepairRule } from './rule.ts';

/** The ends of lines that are long enough to be wrapped data. */
const LONG_LINE_END = /\n(?<=[\w+/-]{16}[ \t]{0,8}\r?\n)/g;

/** A timestamp, a comment sign or a diff's sign before each line of a wrapped value. */
export const linePrefixes: RepairRule = {
  codecs: ALPHANUMERIC_CODECS,
  stage: 'wrapping',
  apply({ draft }) {
    const { text } = draft;
    LONG_LINE_END.lastIndex = 0;
    const found = LONG_LINE_END.exec(text);
    const lines = found ? readPrefixedLines(text, text.lastIndexOf('\n', found.index - 1) + 1) : [];
    return draft.change(
      lines.map(({ lineStart, start }) => cut(lineStart, start)),
      (count) => ({
        code: 'line-prefixes',
        message: `Removed the prefix from ${counted(count, 'a line')}`,
        hint: 'A log, a diff or a comment put it before each line of the wrapped value.',
        action: 'Remove the prefixes',
      }),
    );
  },
};
