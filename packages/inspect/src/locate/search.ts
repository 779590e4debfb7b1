import type { Place } from '../model/finding.ts';
import { backslashEscapes, htmlEntities, htmlLineBreaks, percentEscapes } from '../repair/rules/escapes.ts';
import { colourCodes, invisibleCharacters, ODD_SPACE } from '../repair/rules/invisibles.ts';
import { lineEndMarks, mayHaveLineEndMarks } from '../repair/rules/line-breaks.ts';
import { mailQuoting } from '../repair/rules/mail-quoting.ts';
import type { RepairRule } from '../repair/rules/rule.ts';
import { Draft } from '../text/draft.ts';
import { relocateBy } from '../text/file-text.ts';
import type { Candidate, Wanted } from './candidate.ts';
import { findDataRuns } from './data-runs.ts';
import { findPlainDataUrls, findSelfDescribing } from './self-describing.ts';

const ONE_RUN = /^[\w+/-]*={0,2}$/;
const MAY_HAVE_ESCAPES = /[^ !-$'-=?-[\]-~\t\r\n]/;
const HEX_AFTER_ONE_ESCAPE = /\\x[\da-f]{6}/i;
/** Plain text has no syntax to go by, so every kind of escape is undone for the search. */
const UNDOING = [
  colourCodes,
  mailQuoting,
  backslashEscapes,
  htmlEntities,
  percentEscapes,
  htmlLineBreaks,
  lineEndMarks,
];

/** Finds the encoded values in any text: a log, source code, a command, or one field of a document. */
export function searchText(text: string, wanted: Wanted): Candidate[] {
  // Most fields of a document are one word or one run, where there is nothing to undo and no format to look for.
  if (ONE_RUN.test(text) && !text.includes('--')) {
    const values: Candidate[] = [];
    findDataRuns(text, 0, text.length, wanted, values);
    return values;
  }
  if (!MAY_HAVE_ESCAPES.test(text) && !mayHaveLineEndMarks(text))
    return merge(findPlainDataUrls(text), searchUnescaped(text, wanted));

  const draft = new Draft(text);
  const codec = wanted.codec ?? (HEX_AFTER_ONE_ESCAPE.test(text) ? 'hex' : 'base64');
  const undo = (rule: RepairRule) =>
    rule.codecs.includes(codec) && rule.apply({ draft, codec, settings: {} });
  UNDOING.forEach(undo);
  // An invisible character may come out of an escape, or stand inside one.
  if (undo(invisibleCharacters)) UNDOING.forEach(undo);
  const locate = draft.locator();
  const values = searchUnescaped(draft.text.replace(ODD_SPACE, ' '), wanted).map((value) =>
    moved(value, locate),
  );
  // The escapes of a data URL without Base64 are its own.
  const starts = new Set(values.map(({ start }) => start));
  return merge(
    findPlainDataUrls(text).filter(({ start }) => !starts.has(start)),
    values,
  );
}

function searchUnescaped(text: string, wanted: Wanted): Candidate[] {
  const values: Candidate[] = [];
  let from = 0;
  for (const value of merge(findSelfDescribing(text, wanted), [])) {
    findDataRuns(text, from, value.start, wanted, values);
    values.push(value);
    from = value.end;
  }
  findDataRuns(text, from, text.length, wanted, values);
  return values;
}

function moved(value: Candidate, locate: (place: Place) => Place): Candidate {
  const { offset, length } = locate({ offset: value.start, length: value.end - value.start });
  return {
    ...value,
    start: offset,
    end: offset + length,
    marker: value.marker && locate(value.marker),
    linePrefixes: value.linePrefixes?.map(locate),
    doubt: value.doubt && relocateBy(value.doubt, locate, 0),
  };
}

/** Puts values in reading order, and leaves out any that starts inside another. */
function merge(some: Candidate[], others: Candidate[]): Candidate[] {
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
