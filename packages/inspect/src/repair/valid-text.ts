import { type Bytes, codecs } from 'sextet';
import type { TextChange } from '../model/finding.ts';
import { cut, Tally } from '../model/tally.ts';
import { payloadCost } from '../scoring/payload-cost.ts';
import { BOUNDS } from '../scoring/weights.ts';
import { dataLead } from '../scoring/word-cost.ts';
import type { Alphabet } from '../text/alphabets.ts';
import type { Draft } from '../text/draft.ts';
import { markerAt } from '../text/markers.ts';
import { findBestValue } from './bounds/best-value.ts';
import { readPrefixedLines } from './bounds/prefixed-lines.ts';
import { dropOuterLineBreaks } from './rules/escaped-text.ts';
import { fenceAround } from './rules/quotes.ts';
import type { RuleContext } from './rules/rule.ts';
import { describeSurroundings } from './surroundings.ts';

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

  if (markerAt(text, 0) || (/^[+-]/.test(text) && readPrefixedLines(text, 0).length > 0)) return undefined;

  const words = settings.isolated ? [] : findWords(draft, alphabet);
  const suspects = words.length > 0 ? words : fenceAround(context);
  draft.report('error', Tally.of(suspects), {
    code: 'ambiguous',
    message:
      words.length > 0
        ? 'This looks like a word, not data'
        : 'The backticks look like a code fence, not data',
    hint: `Yet all of the text is valid ${alphabet.title}, so it could be either. If it is not data, remove it. If it is, decode strictly.`,
    action: 'Remove it',
  });
  if (suspects.length === 0 && !settings.isolated) warnOfLastWord(draft, alphabet);
  if (codec === 'ascii85') warnOfQuotes(draft, bytes);
  if (!draft.change(suspects)) return bytes;
  return codecs[codec].tryDecode(draft.text, { whitespace: 'ignore' }).bytes;
}

/** Finds a title, a closing word or a joined name, where the text's shape allows one and the evidence is strong. */
function findWords(draft: Draft, alphabet: Alphabet): TextChange[] {
  const { head, tail } = draft.edges;
  const [, first = '', second = ''] = /^(\S{1,48})[\r\n]+(\S+)/.exec(head) ?? [];
  const hasTitle = first.length < second.length;
  const hasName = alphabet.bitsPerCharacter === 6 && /^\/?[a-z][a-z\d]{1,11}[-_/]/i.test(head);
  const hasClosingWord = /\S{12}[\r\n]+[A-Z]?[a-z]{2,}$/.test(tail.slice(-64));
  const isSetApart = hasClosingWord && /\n\r?\n\S+$/.test(tail.slice(-64));
  const value = hasTitle || hasName || hasClosingWord ? findBestValue(draft.text, alphabet) : undefined;
  if (!value || value.lead < (hasTitle || isSetApart ? 0 : BOUNDS.againstValid)) return [];
  const { changes } = describeSurroundings(draft, value);
  // Data that changes from binary to text also makes a part of it look out of place.
  const isWordLike = ({ offset, length }: TextChange) =>
    dataLead(
      draft.text,
      offset,
      offset + draft.text.slice(offset, offset + length).trimEnd().length,
      alphabet,
    ) < BOUNDS.decisive;
  return changes.filter(
    (change) => isWordLike(change) && (change.offset < value.start ? hasTitle || hasName : hasClosingWord),
  );
}

/** After a full line, about one valid text in 10,000 ends in what reads as a word, so this cannot be an error. */
function warnOfLastWord(draft: Draft, alphabet: Alphabet): void {
  const { end, tail } = draft.edges;
  const word = /(?<=\S{32}\r?\n)[A-Z][a-z]{3,}$/.exec(tail.slice(-80))?.[0];
  if (!word || dataLead(word, 0, word.length, alphabet) > -BOUNDS.decisive) return;
  draft.report('warning', Tally.of([cut(end - word.length, end)]), {
    code: 'ambiguous',
    message: 'The last line looks like a word, but was decoded as data',
    hint: `It is valid ${alphabet.title}. If it is not part of the value, remove it, or the result has extra bytes at its end.`,
    action: 'Remove it',
  });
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
