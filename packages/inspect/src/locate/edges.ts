import type { Span } from '../model/finding.ts';
import { OMISSION } from '../repair/rules/foreign-characters.ts';
import type { Alphabet } from '../text/alphabets.ts';
import { OMISSION_MARK } from '../text/patterns.ts';
import type { Candidate } from './candidate.ts';
import { runCharacters } from './runs.ts';

const OPENS = /[\s"'`([{<>:=,;&|“‘„«]/;
const CLOSES = /[\s"'`)\]}<>:,;&|”’“»\\]/;
const ENDS_SENTENCE = /[.!?。！？]/;
const MARK_AFTER = new RegExp(`^( ?)(${OMISSION_MARK.source})`, 'i');
const MARK_BEFORE = new RegExp(`(?<![\\p{L}.])(?:${OMISSION_MARK.source})$`, 'iu');
/** Node and gdb close the quote before they say that there is more, and viewers say it on the next line. */
const MORE_FOLLOWS = /^(?:["']|\s+(?=\S+ \(?\d+ more ))(?:\.{3}|…)/;
const LEADING_PADDING = /(?<=^\s*|^\W*["'])=+$/;
const REACH = 100;

/**
 * Takes in what touches a value and shows that it is not whole: a mark of omission, a stray character that may have
 * replaced its first or last one, or a bracket that is never closed. Reading it then gives the error.
 */
export function withDamagedEdges(text: string, { start, end }: Span, alphabet: Alphabet): Candidate {
  const before = text.slice(Math.max(0, start - REACH), start);
  const after = text.slice(end, end + REACH);
  const table = runCharacters(alphabet);
  const isPadded = text[end - 1] === '=';
  const [previous = '', next = ''] = [before.at(-1), after[0]];
  const more = !isPadded && MORE_FOLLOWS.exec(after)?.[0];
  if (more) {
    const place = { offset: end + more.search(/[.…]/), length: 1 };
    return { start, end, doubt: { ...OMISSION, ...place, severity: 'error', layer: 0 } };
  }
  // Emphasis in Markdown, or the like.
  if (previous === next && !/\s/.test(next)) return { start, end };

  const isWordPart = (character = '') => !!table[character.charCodeAt(0)] || /\p{L}/u.test(character);
  const isStray = (character: string, usual: RegExp, beyond: string | undefined) =>
    character !== '' && !usual.test(character) && !table[character.charCodeAt(0)] && !isWordPart(beyond);
  const isUnclosed =
    /["'([{]/.test(previous) && !isPadded && after.trim() === '' && end + REACH >= text.length;
  const leading =
    (MARK_BEFORE.exec(before) ?? LEADING_PADDING.exec(before))?.[0].length ??
    Number(
      isUnclosed || isStray(previous, OPENS, before.replace(/(?<=\b[A-Za-z][a-z]{3,20})\.+$/, '.').at(-2)),
    );
  if (isPadded) return { start: start - leading, end };

  const [mark, space, bare = ''] = MARK_AFTER.exec(after) ?? [];
  // In "aGVsbG8 ... done", the dots belong to the sentence.
  const isOmission =
    mark && (!space || /^[[(<]/.test(bare) || /^[ \t]*(?:$|[\r\n"'])/.test(after.slice(mark.length)));
  const endsSentence =
    ENDS_SENTENCE.test(next) && /\p{L}[:,]? $/u.test(before) && (next === '.' || !/^\S+ $/.test(before));
  const trailing = isOmission
    ? mark.length
    : Number(
        !endsSentence &&
          (isStray(next, CLOSES, after[1]) ||
            (next === '|' && !before.includes('|') && after.trim() === '|')),
      );
  return { start: start - leading, end: end + trailing };
}
