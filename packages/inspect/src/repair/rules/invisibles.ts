import { describeCharacter } from 'sextet';
import { cut, matches } from '../../model/tally.ts';
import { counted } from '../../model/wording.ts';
import { ALPHABET_CODECS } from '../../text/alphabets.ts';
import type { Draft } from '../../text/draft.ts';
import { BYTE_ORDER_MARK } from '../../text/file-text.ts';
import type { RepairRule } from './rule.ts';

// biome-ignore-start lint/suspicious/noControlCharactersInRegex: they are what these rules remove
const COLOUR_CODE = /\x1b\[[\d;?]{0,20}[A-Za-z]/g;
const INVISIBLE = /[\0\v\x1a\x85\u2028\u2029\p{Default_Ignorable_Code_Point}]/gu;
const PLAIN_ASCII = /[ -~\n\r\t]+/g;
// biome-ignore-end lint/suspicious/noControlCharactersInRegex: they are what these rules remove
const ODD_LINE_BREAK = /[\v\x85\u2028\u2029]/;
export const ODD_SPACE = /[\xa0\u1680\u2000-\u200a\u202f\u205f\u2800\u3000]/g;

export const byteOrderMark: RepairRule = {
  codecs: [...ALPHABET_CODECS, 'percent', 'quoted-printable'],
  stage: 'wrapping',
  apply({ draft }) {
    // The second form is the mark's UTF-8 bytes read as Windows-1252.
    const mark = /^(?:\ufeff|ï»¿)/.exec(draft.text);
    return mark !== null && draft.change([cut(0, mark[0].length)], BYTE_ORDER_MARK);
  },
};

export const colourCodes: RepairRule = {
  codecs: ALPHABET_CODECS,
  stage: 'wrapping',
  apply: ({ draft }) =>
    draft.text.includes('\x1b') &&
    draft.change(matches(draft.text, COLOUR_CODE), (count) => ({
      code: 'invisible-characters',
      message: `Removed ${counted(count, 'a terminal colour code')}`,
      hint: 'The program that printed this took its output for a terminal.',
      action: 'Remove the codes',
    })),
};

export const invisibleCharacters: RepairRule = {
  codecs: [...ALPHABET_CODECS, 'percent'],
  stage: 'wrapping',
  apply: ({ draft }) => removeAll(draft, INVISIBLE),
};

/** Runs after the wrappers' rules, to which a no-break space is a space like any other. */
export const oddSpaces: RepairRule = {
  codecs: ALPHABET_CODECS,
  stage: 'wrapping',
  apply: ({ draft }) => removeAll(draft, ODD_SPACE),
};

function removeAll(draft: Draft, pattern: RegExp): boolean {
  const { text } = draft;
  // The patterns are slow, and most of a long text is ASCII.
  if (text.replace(PLAIN_ASCII, '').search(pattern) < 0) return false;
  const first = text.search(pattern);
  const name = describeCharacter(text.codePointAt(first) ?? 0);
  const cause =
    text[first] === '\0'
      ? 'Zero bytes come from a C string or from text that was once UTF-16.'
      : 'Such characters usually come from a chat window, a web page or a word processor.';
  const changes = matches(text, pattern, ([found]) => (ODD_LINE_BREAK.test(found) ? '\n' : ''));
  return draft.change(changes, (count) => ({
    code: 'invisible-characters',
    message: `Removed ${counted(count, 'an invisible character')}`,
    hint: `${count > 1 ? 'The first' : 'It'} is ${name}. ${cause}`,
    action: count > 1 ? 'Remove them' : 'Remove it',
  }));
}
