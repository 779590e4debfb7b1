import { cut } from '../../model/tally.ts';
import type { RepairRule } from './rule.ts';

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
