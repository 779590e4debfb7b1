import { type Bytes, codecs } from 'sextet';
import type { TextChange } from '../model/finding.ts';
import { cut, Tally } from '../model/tally.ts';
import { payloadCost } from '../scoring/payload-cost.ts';
import type { Draft } from '../text/draft.ts';
import { findBareTitle } from './rules/bare-title.ts';
import { dropOuterLineBreaks } from './rules/escaped-text.ts';
import { fenceAround } from './rules/quotes.ts';
import type { RuleContext } from './rules/rule.ts';

/**
 * Decodes a text that is valid as it stands, line breaks aside. Such a text is never repaired. Where its shape
 * says that some of it is not data, the user must choose.
 */
export function readValidText(context: RuleContext): Bytes | undefined {
  const { draft, codec, alphabet, settings } = context;
  if (codec === 'percent') dropOuterLineBreaks(draft);
  const { text } = draft;
  if (alphabet && (text.includes(' ') || text.includes('\t') || text.includes('\f'))) return undefined;
  const whitespace = text.includes('\n') || text.includes('\r') ? 'ignore' : undefined;
  const { bytes, error } = codecs[codec].tryDecode(text, { whitespace, flavor: settings.flavor });
  if (error) return undefined;
  if (!alphabet) return bytes;

  const title = findBareTitle(text, alphabet);
  const suspects: TextChange[] = title ? [title] : fenceAround(context);
  draft.report('error', Tally.of(suspects), {
    code: 'ambiguous',
    message: title
      ? 'The first line looks like a title, not data'
      : 'The backticks look like a code fence, not data',
    hint: `Yet all of it is valid ${alphabet.title}, so it could be either. If it is not data, remove it. If it is, join the lines.`,
    action: title ? 'Remove the line' : 'Remove the fence',
  });
  if (codec === 'ascii85') warnOfQuotes(draft, bytes);
  if (!draft.change(suspects)) return bytes;
  return codecs[codec].tryDecode(draft.text, { whitespace: 'ignore' }).bytes;
}

/** Quotes are characters of Ascii85, so they stay. A warning is due if only the text between them makes sense. */
function warnOfQuotes(draft: Draft, bytes: Bytes): void {
  const { start, end, head, tail } = draft.edges;
  if (end - start < 7 || !/^["'`]/.test(head) || head[0] !== tail.at(-1) || payloadCost(bytes).meaningful)
    return;
  const inside = codecs.ascii85.tryDecode(draft.text.slice(start + 1, end - 1), { whitespace: 'ignore' });
  if (inside.error || !payloadCost(inside.bytes).meaningful) return;
  draft.report('warning', Tally.of([cut(start, start + 1), cut(end - 1, end)]), {
    code: 'quotes',
    message: 'The quotes at both ends were read as data',
    hint: 'They are characters of Ascii85. Without them, though, the rest gives readable content.',
    action: 'Remove the quotes',
  });
}
