import { ascii85, type Bytes } from 'sextet';
import { cut, Tally } from '../../model/tally.ts';
import { payloadCost } from '../../scoring/payload-cost.ts';
import { fenceAround } from './quotes.ts';
import type { RepairRule, RuleContext } from './rule.ts';

/** A tilde is no character of Ascii85, so whatever stands outside `<~` and `~>` can go with them. */
export const ascii85Delimiters: RepairRule = {
  codecs: ['ascii85'],
  stage: 'wrapping',
  apply({ draft, settings }) {
    const { text } = draft;
    const closing = text.lastIndexOf('~>');
    const opening = text.indexOf('<~');
    // In a PDF stream only the closing one is written, and the last character may be "<".
    const start = opening < 0 || opening + 1 === closing ? 0 : opening + 2;
    if (closing < start) {
      if (start === 0) return false;
      draft.fail(cut(draft.edges.end, draft.edges.end), {
        code: 'truncated',
        message: 'The closing ~> is missing',
        hint: 'The end of the value was probably cut off. Copy it again from its source.',
      });
    }
    const changes = [cut(0, start), cut(closing < start ? text.length : closing, text.length)];
    const isExpected =
      settings.delimiters && opening === draft.edges.start && closing + 2 === draft.edges.end;
    if (isExpected) return draft.change(changes);
    return draft.change(changes, {
      code: 'delimiters',
      message: 'Removed the <~ ~> delimiters',
      hint: 'PostScript and PDF mark Ascii85 with them. The codec takes them with the delimiters option.',
      action: 'Remove the delimiters',
    });
  },
};

/** Quotes and backticks are characters of Ascii85, so valid text may have them around it. Gives the bytes to show. */
export function questionQuotes(context: RuleContext, bytes: Bytes): Bytes {
  const { draft } = context;
  const fence = fenceAround(context);
  draft.report('error', Tally.of(fence), {
    code: 'ambiguous',
    message: 'The backticks look like a code fence, not data',
    hint: 'Yet all of the text is valid Ascii85, so it could be either. If they are not data, remove them. If they are, decode strictly.',
    action: 'Remove it',
  });
  if (draft.change(fence)) return ascii85.tryDecode(draft.text, { whitespace: 'ignore' }).bytes;

  const { start, end, head, tail } = draft.edges;
  if (!/^["'`].{5}/s.test(head) || head[0] !== tail.at(-1) || payloadCost(bytes).meaningful) return bytes;
  const inside = ascii85.tryDecode(draft.text.slice(start + 1, end - 1), { whitespace: 'ignore' });
  if (inside.error || !payloadCost(inside.bytes).meaningful) return bytes;
  draft.report('warning', Tally.of([cut(start, start + 1), cut(end - 1, end)]), {
    code: 'quotes',
    message: 'The quotes at both ends were read as data',
    hint: 'They are characters of Ascii85. Without them, though, the rest gives readable content.',
    action: 'Remove the quotes',
  });
  return bytes;
}
