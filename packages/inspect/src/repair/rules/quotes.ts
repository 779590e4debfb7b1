import type { Place } from '../../model/finding.ts';
import { cut, matches } from '../../model/tally.ts';
import { counted } from '../../model/wording.ts';
import { ALPHABET_CODECS, ALPHANUMERIC_CODECS } from '../../text/alphabets.ts';
import { LITERAL_SEAM } from '../../text/patterns.ts';
import type { RepairRule, RuleContext } from './rule.ts';

const TYPOGRAPHIC = '“”„‟‘’‚«»‹›「」＂´';
export const QUOTE = `["'\`${TYPOGRAPHIC}]`;

const OPENING = new RegExp(`^(?:[bBrRu]{1,2}|[@$])?${QUOTE}{1,3}`);
const CLOSING = new RegExp(`${QUOTE}{1,3}$`);
const TYPOGRAPHIC_OPENING = new RegExp(`^[${TYPOGRAPHIC}]`);
const TYPOGRAPHIC_CLOSING = new RegExp(`[${TYPOGRAPHIC}]$`);
const PUNCTUATION: Record<string, string | undefined> = { ',': 'comma', ';': 'semicolon' };
const FENCE_OPENING = /^(?:`{3,}|~{3,})[\w+-]{0,12}[ \t]*(?=[\r\n])/;
const FENCE_CLOSING = /(?:`{3,}|~{3,})$/;
const titleOf = ({ alphabet }: RuleContext) => alphabet?.title ?? 'value';

/** The changes that remove what two patterns match at the two ends of the text, if both do. */
function ends({ draft }: RuleContext, opening: RegExp, closing: RegExp) {
  const { start, end, head, tail } = draft.edges;
  const before = opening.exec(head)?.[0].length;
  const after = before === undefined ? undefined : closing.exec(tail)?.[0].length;
  if (before === undefined || after === undefined || end - start < 2) return [];
  const middle = Math.min(start + before, end - 1);
  return [cut(start, middle), cut(Math.max(middle, end - after), end)];
}

export const fenceAround = (context: RuleContext) => ends(context, FENCE_OPENING, FENCE_CLOSING);

export const codeFence: RepairRule = {
  codecs: [...ALPHABET_CODECS, 'percent'],
  stage: 'surroundings',
  apply: (context) =>
    context.draft.change(fenceAround(context), {
      code: 'code-fence',
      message: 'Removed a code fence',
      hint: 'It is Markdown, and came along from a chat message or a README.',
      action: 'Remove the fence',
    }),
};

export const quotes: RepairRule = {
  codecs: [...ALPHABET_CODECS, 'percent'],
  stage: 'surroundings',
  apply(context) {
    const { draft, codec } = context;
    // Straight quotes and backticks are characters in Ascii85.
    const changes =
      codec === 'ascii85'
        ? ends(context, TYPOGRAPHIC_OPENING, TYPOGRAPHIC_CLOSING)
        : ends(context, OPENING, CLOSING);
    if (ALPHANUMERIC_CODECS.includes(codec) && closesEarly(draft.text, changes)) return false;
    const fromPython = /^b["']/.test(draft.edges.head);
    return draft.change(changes, {
      code: 'quotes',
      message: fromPython ? "Removed the surrounding b'…'" : 'Removed the surrounding quotes',
      hint: fromPython
        ? 'That is how Python prints bytes. Call .decode() on the value to get the bare text.'
        : `They are not part of the ${titleOf(context)}. They usually come along from JSON or source code.`,
      action: 'Remove the quotes',
    });
  },
};

/** In `"name": "value"`, the quotes at the two ends do not belong together. */
function closesEarly(text: string, [opening, closing]: Place[]): boolean {
  if (!opening || !closing) return false;
  const start = opening.offset + opening.length;
  const quote = text.charAt(start - 1);
  const inside = text.slice(start, Math.min(closing.offset, start + 256));
  return /["']/.test(quote) && new RegExp(`^[^\\\\${quote}]*${quote}\\s*[:=,]`).test(inside);
}

/** One quote or bracket alone may mean that the value was cut off. Padding shows that it was not. */
export const loneQuote: RepairRule = {
  codecs: ALPHANUMERIC_CODECS,
  stage: 'surroundings',
  apply({ draft }) {
    const { start, end, head, tail } = draft.edges;
    const opening = new RegExp(`^(?:${QUOTE}|[([{][^)\\]}]*$)`).test(head);
    if (opening ? new RegExp(QUOTE).test(draft.text.slice(start + 1)) : !new RegExp(`=${QUOTE}$`).test(tail))
      return false;
    if (opening && !tail.endsWith('=')) {
      draft.fail(cut(end, end), {
        code: 'truncated',
        message: `The opening ${/^[([{]/.test(head) ? 'bracket' : 'quote'} is never closed`,
        hint: 'The end of the value was probably cut off. Copy it again from its source, or remove that character if the value is whole.',
      });
      return draft.change([cut(start, start + 1)]);
    }
    return draft.change([opening ? cut(start, start + 1) : cut(end - 1, end)], {
      code: 'quotes',
      message: 'Removed a stray quote',
      hint: 'The selection that was copied went one character too far.',
      action: 'Remove the quote',
    });
  },
};

export const trailingPunctuation: RepairRule = {
  codecs: [...ALPHANUMERIC_CODECS, 'z85', 'percent'],
  stage: 'surroundings',
  apply({ draft, codec }) {
    const { start, end, tail } = draft.edges;
    const mark = tail.at(-1) ?? '';
    const fromShell = mark === '⏎' || (mark === '%' && ALPHANUMERIC_CODECS.includes(codec));
    // Without padding before it, a full stop may be what is left of an ellipsis.
    const name = fromShell ? mark : tail.endsWith('=.') && codec !== 'z85' ? 'full stop' : PUNCTUATION[mark];
    if (end - start < 2 || !name) return false;
    if (/&#?\w{1,14};$|&amp;#?\w{1,14};$/.test(tail)) return false;
    if (codec === 'percent' && !CLOSING.test(tail.slice(0, -1))) return false;
    return draft.change([cut(end - 1, end)], {
      code: 'trailing-punctuation',
      message: `Removed a trailing ${name}`,
      hint: fromShell
        ? 'The shell shows it after output that has no final newline. It was never in the data.'
        : 'It came along from the JSON, code or sentence around the value.',
      action: 'Remove it',
    });
  },
};

export const continuedLines: RepairRule = {
  codecs: [...ALPHANUMERIC_CODECS, 'z85'],
  stage: 'wrapping',
  apply: ({ draft }) =>
    ['"', "'", '\\'].some((mark) => draft.text.includes(mark)) &&
    draft.change(matches(draft.text, LITERAL_SEAM), (count) => ({
      code: 'continued-lines',
      message: `Joined the parts in ${counted(count, 'one place', 'places')}`,
      hint: 'Source code splits a long string with quotes or a backslash.',
      action: 'Join the parts',
    })),
};
