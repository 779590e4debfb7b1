import type { CodecName } from 'sextet';
import { decompress } from '../compression/decompress.ts';
import { ENCODED_WORD } from '../detect/mail-header.ts';
import type { Field, ParsedDocument } from '../documents/document.ts';
import { innerFields, locateIn, mayHoldDocument } from '../documents/inner-fields.ts';
import { extendPath, labelBefore, lineCounter, pathRegistry } from '../documents/paths.ts';
import { readDocument } from '../documents/read-document.ts';
import { type Candidate, declared as declaredSpan, isEvident, type Wanted } from '../locate/candidate.ts';
import { completeList, eachLine } from '../locate/list.ts';
import { searchText } from '../locate/search.ts';
import { isOnlyData, wholeValue } from '../locate/whole-text.ts';
import type { Finding, Place } from '../model/finding.ts';
import { tooLarge } from '../model/limits.ts';
import type { Scan } from '../model/scan.ts';
import { looseBytes } from '../scoring/loose-bytes.ts';
import { alphabetOf, areTwins } from '../text/alphabets.ts';
import { unescapeSigns } from '../text/patterns.ts';
import type { SearchOptions } from './options.ts';

/** A value that has been found and named, but not yet decoded. `start` and `end` index its field's text. */
export interface ListedValue extends Candidate {
  path: string;
  key: string;
  field: Field;
}

export interface ValueList extends Omit<Scan, 'values'> {
  values: ListedValue[];
  /** Whether a reader took the text apart. Otherwise it was searched as plain text. */
  parsed: boolean;
  /** Whether the text's layout made all of it the one value. */
  isWhole?: boolean;
}

const MOST_INNER_DOCUMENTS = 4;
/** Up to this length of text, a search for one value looks at every word. */
const MOST_TO_SEARCH_CLOSELY = 16_384;
/** The shortest value that can be told from a word, such as `aGk=`. */
const SHORTEST_VALUE = 4;
/** Past this many candidates for one value, only the evident ones matter. */
const MOST_RIVALS = 1000;
const SHORTEST_DEFLATE = 24;

export const textOf = ({ field, start, end }: ListedValue) => field.text.slice(start, end);

export const placeOf = ({ field, start, end }: Pick<ListedValue, 'field' | 'start' | 'end'>): Place =>
  start === 0 && end === field.text.length
    ? { offset: field.offset, length: field.length }
    : locateIn(field, { offset: start, length: end - start });

/** The prefixes of its lines, placed in its own text. */
export const prefixesOf = ({ linePrefixes, start }: ListedValue) =>
  linePrefixes?.map(({ offset, length }) => ({ offset: offset - start, length }));

/** A value in a text that has no fields. */
export const asListed = (text: string, value: Candidate): ListedValue => ({
  ...value,
  path: 'line 1',
  key: 'line 1',
  field: { path: [], offset: 0, length: text.length, text },
});

/** A path is the user's text, of any length and with any character. */
export const shownPath = (path: string) =>
  (path.length > 80 ? `${path.slice(0, 79)}…` : path).replace(/\p{C}/gu, '\ufffd');

/** A value that says what it is has Base64 inside. */
const isWrittenIn = ({ codec = 'base64' }: Candidate, wanted: CodecName) => areTwins(codec, wanted);

interface Listing {
  /** The path of the value that the text came out of. */
  parent?: string;
  /** Whether the caller expects one value, and so wants every candidate for it. */
  isSingle?: boolean;
}

/** Finds and names the values of a text, in reading order. */
export async function listValues(
  text: string,
  options: SearchOptions,
  listing: Listing = {},
): Promise<ValueList> {
  const { kind, limits, codec } = options;
  const { parent = '', isSingle } = listing;
  const wanted = { codec, isSingle, isClose: isSingle && text.length <= MOST_TO_SEARCH_CLOSELY };
  const whole = kind ? undefined : wholeValue(text, wanted);
  if (whole)
    return {
      kind: 'text',
      title: 'Text',
      parsed: false,
      isWhole: true,
      values: [asListed(text, whole)],
      findings: [],
    };
  const result = !kind && isOnlyData(text, wanted) ? undefined : await readDocument(text, kind);
  const parsed = result && 'fields' in result ? result : undefined;
  const findings: Finding[] =
    result && 'unparsed' in result ? [result.unparsed] : [...(parsed?.findings ?? [])];
  const name = namer(text, parsed, parent);
  const values: ListedValue[] = [];
  const isWanted = (value: Candidate) =>
    isEvident(value) || (options.all && value.evidence) || (isSingle && values.length < MOST_RIVALS);
  let isList = kind === 'lines';

  const add = async (fields: Iterable<Field>, depth: number) => {
    for (const field of fields) {
      const inner =
        parsed && depth < MOST_INNER_DOCUMENTS && mayHoldDocument(field) && (await innerFields(field));
      if (inner) await add(inner, depth + 1);
      if (values.length > limits.values) return;
      if (inner) continue;
      let found = isList ? eachLine(text) : valuesIn(field, parsed, wanted);
      const list = parsed || kind || isSingle ? undefined : completeList(text, found);
      isList ||= list !== undefined;
      found = list ?? found;
      if (!found.every(isEvident)) found = await withInflated(field, found, options.signal);
      // The caller's codec leaves out what is written in another, unless a list or the document says what it is.
      found = found.filter(
        (value) =>
          isWanted(value) && (!codec || isList || (value.declared && !isSingle) || isWrittenIn(value, codec)),
      );
      const count = found.filter((value) => isEvident(value) || options.all).length || 1;
      for (const value of found) values.push({ ...value, field, ...name(field, value, count) });
    }
  };
  await add(parsed?.fields ?? [{ path: [], offset: 0, length: text.length, text }], 0);

  const title = parsed?.title ?? (isList ? 'List of values' : 'Text');
  const document = { kind: parsed?.kind ?? (isList ? 'lines' : 'text'), title, parsed: !!parsed } as const;
  if (values.length <= limits.values) return { ...document, values, findings };
  return { ...document, values: [], findings: [...findings, tooLarge('values', limits, 0)] };
}

function valuesIn(
  { text, declared, path }: Field,
  document: ParsedDocument | undefined,
  wanted: Wanted,
): Candidate[] {
  if (declared) return [{ ...declaredSpan(0, text.length), codec: declared.codec, declared }];
  if (text.length < SHORTEST_VALUE) return [];
  const isNamed = !!document && path.length > 0;
  const isHeader = isNamed && document.kind === 'mail' && !text.includes('\n\n') && text.length < 4096;
  if (isHeader && ENCODED_WORD.test(text)) return [declaredSpan(0, text.length)];
  // A document has its own way to write a list, so lines of data in one of its fields are one wrapped value.
  return searchText(
    text,
    isNamed && !wanted.isSingle && isOnlyLines(text) ? { ...wanted, isSingle: true } : wanted,
  );
}

const isOnlyLines = (text: string) =>
  /\S\s+\S/.test(text) && /[\w+/]{16}/.test(text) && !/[^\w\s+/=-]|=\s*[^\s=]/.test(text);

/** Compressed data may have no signature, so only inflating tells it from a random token. */
async function withInflated({ text }: Field, found: Candidate[], signal?: AbortSignal): Promise<Candidate[]> {
  for (const value of found) {
    const alphabet = value.evidence === 'random' && value.codec && alphabetOf(value.codec);
    if (!alphabet || value.end - value.start < SHORTEST_DEFLATE) continue;
    const written = unescapeSigns(text.slice(value.start, value.end));
    if (await decompress(looseBytes(written, alphabet), { bytes: 65_536, signal }))
      value.evidence = 'content';
  }
  return found;
}

function namer(text: string, document: ParsedDocument | undefined, parent: string) {
  const lineOf = lineCounter(text);
  const unique = pathRegistry();
  const isTree = document?.kind === 'json' || document?.kind === 'yaml';
  return (field: Field, value: Candidate, siblings: number): Pick<ListedValue, 'path' | 'key'> => {
    const hasOwnName = field.path.length > 0 && siblings === 1;
    const label = hasOwnName ? undefined : labelBefore(field.text, value.marker?.offset ?? value.start);
    const steps = label === undefined ? [...field.path] : [...field.path, label];
    if (steps.length === 0) steps.push(`line ${lineOf(placeOf({ ...value, field }).offset)}`);
    const [first, ...rest] = steps;
    // A variable, a parameter or an attachment has its name as it is.
    const isBare = parent === '' && typeof first === 'string' && (!isTree || field.path.length === 0);
    const path = isBare ? extendPath(first, rest) : extendPath(parent, steps);
    return { path: unique(path), key: String(steps.at(-1)) };
  };
}
