import type { CodecName } from 'sextet';
import type { Field, ParsedDocument, Source } from '../documents/document.ts';
import { innerFields, locateIn, mayHoldDocument } from '../documents/inner-fields.ts';
import { type FileCharset, readDocument } from '../documents/read-document.ts';
import { type Candidate, isEvident } from '../locate/candidate.ts';
import { completeList, eachLine } from '../locate/list.ts';
import { isOnlyData, wholeValue } from '../locate/whole-text.ts';
import type { Place } from '../model/finding.ts';
import { tooLarge } from '../model/limits.ts';
import type { Scan } from '../model/scan.ts';
import { areTwins } from '../text/alphabets.ts';
import { namedValue, valuesIn, withInflated } from './field-values.ts';
import { isStringData, rejectedAsPlain } from './format-rules.ts';
import type { SearchOptions } from './options.ts';
import { SiblingRecords } from './sibling-records.ts';
import { namer, pathOf } from './value-names.ts';

/** A value that has been found and named, but not yet decoded. `start` and `end` index its field's text. */
export interface ListedValue extends Candidate {
  path: string;
  key: string;
  field: Field;
}

export interface ValueList extends Omit<Scan, 'values'>, Pick<ParsedDocument, 'asUnicode'> {
  values: ListedValue[];
  /** Present where a reader took the text apart. Otherwise it was searched as plain text. */
  source?: Source;
  /** Whether the text's layout made all of it the one value. */
  isWhole?: boolean;
}

const MOST_INNER_DOCUMENTS = 4;
/** Up to this length of text, a search for one value looks at every word. */
const MOST_TO_SEARCH_CLOSELY = 16_384;
/** Past this many candidates for one value, only the evident ones matter. */
const MOST_RIVALS = 1000;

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

/** A value that says what it is has Base64 inside. */
const isWrittenIn = ({ codec = 'base64' }: Candidate, wanted: CodecName) => areTwins(codec, wanted);

interface Listing {
  /** The path of the value that the text came out of. */
  parent?: string;
  /** Whether the caller expects one value, and so wants every candidate for it. */
  isSingle?: boolean;
  charset?: FileCharset;
}

/** The values of one field. Those that are only proposed wait for a sibling record to vouch for them. */
interface FieldValues {
  field: Field;
  found: Candidate[];
  isProposed?: boolean;
}

/** Finds and names the values of a text, in reading order. */
export async function listValues(
  text: string,
  options: SearchOptions,
  listing: Listing = {},
): Promise<ValueList> {
  const { kind, limits, codec } = options;
  const { parent = '', isSingle, charset } = listing;
  const wanted = { codec, isSingle, isClose: isSingle && text.length <= MOST_TO_SEARCH_CLOSELY };
  const whole = kind ? undefined : wholeValue(text, wanted);
  if (whole)
    return { kind: 'text', title: 'Text', isWhole: true, values: [asListed(text, whole)], findings: [] };
  const result = !kind && isOnlyData(text, wanted) ? undefined : await readDocument(text, kind, charset);
  const parsed = result && 'fields' in result ? result : undefined;
  const siblings =
    parsed && !isSingle && areTwins(codec ?? 'base64', 'base64') ? new SiblingRecords() : undefined;
  const byField: FieldValues[] = [];
  const plainEntries: Field[] = [];
  let count = 0;
  let isList = kind === 'lines';
  // The caller's codec leaves out what is written in another, unless a list or the document says what it is.
  const isWanted = (value: Candidate) =>
    (isEvident(value) || (options.all && value.evidence) || (isSingle && count < MOST_RIVALS)) &&
    (!codec || isList || (value.declared && !isSingle) || isWrittenIn(value, codec));

  const add = async (fields: Iterable<Field>, depth: number) => {
    for (const field of fields) {
      if (field.plainEntry) plainEntries.push(field);
      const inner =
        parsed && depth < MOST_INNER_DOCUMENTS && mayHoldDocument(field) && (await innerFields(field));
      if (inner) await add(inner, depth + 1);
      if (count > limits.values) return;
      if (inner) continue;
      let found = isList ? eachLine(text) : valuesIn(field, parsed, wanted);
      const list = parsed || kind || isSingle ? undefined : completeList(text, found);
      isList ||= list !== undefined;
      found = list ?? found;
      if (!found.every(isEvident)) found = await withInflated(field, found, options.signal);
      // What stands under stringData is encoded by the cluster, so naming it must not encode it twice.
      const isNamed =
        options.isEncoded && parsed && !field.plainEntry && !found.some(isEvident) && field.path.length > 0;
      if (isNamed && options.isEncoded?.(pathOf(field.path, parsed, parent)))
        found = [namedValue(field, found)];
      if (found.length > 0) found = found.filter(isWanted);
      count += found.length;
      if (found[0] && isEvident(found[0])) siblings?.add(field, found[0]);
      const proposed = found.length === 0 && siblings?.propose(field);
      if (proposed) byField.push({ field, found: [proposed], isProposed: true });
      else if (found.length > 0) byField.push({ field, found });
    }
  };
  await add(parsed?.fields ?? [{ path: [], offset: 0, length: text.length, text }], 0);

  const name = namer(text, parsed, parent);
  const values = byField.flatMap(({ field, found, isProposed }): ListedValue[] => {
    if (isProposed && !siblings?.confirms(field)) return [];
    const listed = found.filter((value) => isEvident(value) || options.all).length || 1;
    return found.map((value) => ({ field, ...value, ...name(field, value, listed) }));
  });
  const findings =
    result && 'unparsed' in result
      ? [result.unparsed]
      : [...(parsed?.findings ?? []), ...plainEntries.flatMap(rejectedAsPlain)];
  const unencoded = plainEntries.filter(isStringData).length;
  const { source, asUnicode, title = isList ? 'List of values' : 'Text' } = parsed ?? {};
  const document = {
    kind: parsed?.kind ?? (isList ? 'lines' : 'text'),
    title,
    source,
    asUnicode,
    unencoded,
  } as const;
  if (values.length <= limits.values) return { values, findings, ...document };
  return { ...document, values: [], findings: [...findings, tooLarge('values', limits, 0)] };
}
