import type { Place } from '../model/finding.ts';
import { OffsetMap } from '../text/offset-map.ts';
import type { Field, PathStep } from './document.ts';

/** How a format writes the characters that it cannot hold as they are. */
export interface Escaping {
  /** Matches each escape or fold. It has the `g` flag. */
  pattern: RegExp;
  unescape(written: string): string;
  /** Matches each character that must be escaped. It has the `g` flag. */
  unsafe: RegExp;
  escape(character: string): string;
}

/** A pattern that never matches. */
export const NOTHING = /(?!)/g;

/** For a format that has no escapes, and only folds or marks that are not part of the text. */
export const removing = (pattern: RegExp): Escaping => ({
  pattern,
  unescape: () => '',
  unsafe: NOTHING,
  escape: String,
});

/** A field that stands at `offset` as `written`. Pass `text` where a parser has already undone the escapes. */
export function escapedField(
  path: readonly PathStep[],
  offset: number,
  written: string,
  escaping: Escaping,
  text = written.replace(escaping.pattern, (match) => escaping.unescape(match)),
): Field & Required<Pick<Field, 'locate' | 'write'>> {
  let map: OffsetMap | undefined;
  const locate = (place: Place): Place => {
    if (text === '') return { offset, length: written.length };
    if (text === written) return { offset: offset + place.offset, length: place.length };
    map ??= mapEscapes(written, escaping);
    const found = map.back(place);
    return { offset: offset + found.offset, length: found.length };
  };
  return {
    path,
    offset,
    length: written.length,
    text,
    locate,
    write(changes) {
      const escapeText = escaperLike(written, escaping);
      return changes.map((change) => ({ ...locate(change), text: escapeText(change.text) }));
    },
  };
}

function mapEscapes(written: string, escaping: Escaping): OffsetMap {
  const map = new OffsetMap();
  let growth = 0;
  for (const { 0: match, index } of written.matchAll(escaping.pattern)) {
    const meaning = escaping.unescape(match);
    if (meaning === match) continue;
    growth += meaning.length - match.length;
    map.add(index + match.length + growth, index, index + match.length);
  }
  return map;
}

/** The characters of encoded text that programs escape without need, each in its own way: `\/`, `%3d`, `&#13;`. */
const OPTIONAL = '+/=\r\n';

/** Escapes what the format requires, and what the writer of `written` chose to escape, in the writer's form. */
function escaperLike(written: string, escaping: Escaping): (text: string) => string {
  const forms = new Map<string, string>();
  for (const [match] of written.matchAll(escaping.pattern)) {
    const meaning = escaping.unescape(match);
    if (meaning.length === 1 && OPTIONAL.includes(meaning) && !forms.has(meaning)) forms.set(meaning, match);
  }
  const { source, flags } = escaping.unsafe;
  const pattern =
    forms.size > 0 ? new RegExp(`${source}|[${[...forms.keys()].join('')}]`, flags) : escaping.unsafe;
  return (text) => text.replace(pattern, (character) => forms.get(character) ?? escaping.escape(character));
}
