import { cut, matches } from '../../model/tally.ts';
import { counted } from '../../model/wording.ts';
import { ALPHABET_CODECS, ALPHANUMERIC_CODECS } from '../../text/alphabets.ts';
import type { FindingText } from '../../text/draft.ts';
import { chooseBlock, type RepairRule } from './rule.ts';

const QUOTE_MARKS = /^[ \t]{0,8}>(?:[ \xa0]?>){0,16}[ \xa0]?/gm;
// In Base85 ">" is a symbol, so only the space after it tells a quote mark from data.
const SPACED_QUOTE_MARKS = /^(?:>{1,16}(?: |$)){1,16}/gm;
const HEADER_BLOCK =
  /^(?:HTTP\/.*\r?\n)?(?:[A-Za-z][\w-]*:[ \t].*\r?\n(?:[ \t]+\S.*\r?\n){0,20}){1,200}[ \t]*\r?\n(?=\s*\S)/;
const HEADER_BLOCK_LENGTH = 16_384;

const HEADERS: FindingText = {
  code: 'mail-headers',
  message: 'Removed the headers around the body',
  hint: 'In a mail or HTTP message, the data starts after the first blank line.',
};

export const mailQuoting: RepairRule = {
  codecs: ALPHABET_CODECS,
  stage: 'wrapping',
  apply({ draft, codec }) {
    const { text } = draft;
    if (!text.includes('>')) return false;
    const marks = ALPHANUMERIC_CODECS.includes(codec) ? QUOTE_MARKS : SPACED_QUOTE_MARKS;
    const first = text.search(marks);
    if (first < 0) return false;
    // With no space after it, a mark counts only if every line has one. Otherwise it may have replaced a symbol.
    const everyLine = !/^[ \t]{0,8}[^>\s]/m.test(text) && /[\r\n]>/.test(text.slice(first));
    if (!everyLine && !/^\s*>+(?:\s|$)/.test(text.slice(first, first + 32))) return false;
    return draft.change(matches(text, marks), (count) => ({
      code: 'mail-quoting',
      message: `Removed the quote mark from ${counted(count, 'a line')}`,
      hint: 'A mail program puts "> " before each line of a message that is answered.',
      action: 'Remove the marks',
    }));
  },
};

/** The body of a MIME part that declares this codec, in a message or on its own. */
export const mimePart: RepairRule = {
  codecs: ['base64', 'base64url', 'quoted-printable'],
  stage: 'surroundings',
  apply(context) {
    const { draft, codec } = context;
    if (!draft.text.includes(':')) return false;
    const [first, ...others] = findParts(draft.text, codec === 'quoted-printable' ? codec : 'base64');
    if (!first) return false;
    const { start, end } = chooseBlock(context, [first, ...others], 'encoded parts');
    return draft.change([cut(0, start), cut(end, draft.text.length)], HEADERS);
  },
};

/** Finds a MIME part's statement of its encoding, also in a message that was indented or quoted. */
export const declarationOf = (encoding: string) =>
  new RegExp(`Content-Transfer-Encoding:(?<=^[^\\w\\r\\n]{0,16}.{26})[ \\t]{0,8}${encoding}`, 'gim');

function* findParts(text: string, encoding: string): Generator<{ start: number; end: number }> {
  const declaration = declarationOf(encoding);
  const blankLine = /\n[^\S\n]{0,16}\n|\r\r/g;
  const boundary = /^[^\S\r\n]{0,16}--\S/gm;
  const multipart = /boundary=|^--\S/im.test(text);
  while (declaration.test(text)) {
    blankLine.lastIndex = declaration.lastIndex;
    if (!blankLine.test(text)) return;
    const start = blankLine.lastIndex;
    boundary.lastIndex = start;
    const next = multipart ? boundary.exec(text)?.index : undefined;
    // The line break before a boundary belongs to the boundary.
    const end =
      next === undefined ? text.length : Math.max(start, next - (text.startsWith('\r\n', next - 2) ? 2 : 1));
    yield { start, end };
    declaration.lastIndex = end;
  }
}

export const headerBlock: RepairRule = {
  codecs: ALPHANUMERIC_CODECS,
  stage: 'surroundings',
  apply({ draft }) {
    const { start } = draft.edges;
    const headers = HEADER_BLOCK.exec(draft.text.slice(start, start + HEADER_BLOCK_LENGTH))?.[0];
    // One such line is a title, or a name and its value.
    if (!headers || !/\n\S/.test(headers)) return false;
    return draft.change([cut(start, start + headers.length)], HEADERS);
  },
};
