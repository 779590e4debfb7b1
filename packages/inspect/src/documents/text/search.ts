import type { Span } from '../../repair/bounds/runs.ts';
import { backslashEscapes, htmlEntities, percentEscapes } from '../../repair/rules/escapes.ts';
import { colourCodes, invisibleCharacters } from '../../repair/rules/invisibles.ts';
import { Draft } from '../../text/draft.ts';
import { findDataRuns } from './data-runs.ts';
import { findPlainDataUrls } from './plain-data-urls.ts';
import { findSelfDescribing } from './self-describing.ts';
import type { TextValue } from './text-value.ts';

/** The shortest value that can be told from a word, such as `aGk=`. */
const SHORTEST_VALUE = 4;
const MAY_HAVE_ESCAPES = /[^ !-$'-[\]-~\t\r\n]/;
const HEX_AFTER_ONE_ESCAPE = /\\x[\da-f]{6}/i;

/** Finds the encoded values in any text: a log, source code, a command, or one field of a document. */
export function searchText(text: string): TextValue[] {
  if (text.length < SHORTEST_VALUE) return [];
  if (!MAY_HAVE_ESCAPES.test(text)) return merge(findPlainDataUrls(text), searchUnescaped(text));

  // Plain text has no syntax to go by, so every kind of escape is undone for the search.
  const draft = new Draft(text);
  const context = { draft, codec: HEX_AFTER_ONE_ESCAPE.test(text) ? 'hex' : 'base64', settings: {} } as const;
  for (const rule of [colourCodes, backslashEscapes, htmlEntities, percentEscapes, invisibleCharacters]) {
    rule.apply(context);
  }
  const locate = draft.locator();
  const moved = ({ start, end }: Span): Span => {
    const { offset, length } = locate({ offset: start, length: end - start });
    return { start: offset, end: offset + length };
  };
  const values = searchUnescaped(draft.text).map((value) => ({
    ...value,
    ...moved(value),
    rival: value.rival && moved(value.rival),
    markerLength:
      value.markerLength &&
      moved(value).start - moved({ ...value, start: value.start - value.markerLength }).start,
  }));
  return merge(findPlainDataUrls(text), values);
}

function searchUnescaped(text: string): TextValue[] {
  const values: TextValue[] = [];
  let from = 0;
  for (const value of merge(findSelfDescribing(text), [])) {
    findDataRuns(text, from, value.start, values);
    values.push(value);
    from = value.end;
  }
  findDataRuns(text, from, text.length, values);
  return values;
}

/** Puts values in reading order, and leaves out any that starts inside another. */
function merge(some: TextValue[], others: TextValue[]): TextValue[] {
  if (some.length === 0) return others;
  let end = 0;
  return [...some, ...others]
    .sort((one, other) => one.start - other.start)
    .filter((value) => {
      if (value.start < end) return false;
      end = value.end;
      return true;
    });
}
