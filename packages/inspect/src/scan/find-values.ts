import type { Field, ParsedDocument, Source } from '../documents/document.ts';
import { SHORTEST_DOCUMENT } from '../documents/inner-fields.ts';
import { type Finding, isPastLimit, type Place } from '../model/finding.ts';
import { tooLarge } from '../model/limits.ts';
import type { Input } from '../model/report.ts';
import type { Declaration, Found, Scan, ScanOptions } from '../model/scan.ts';
import type { ValueRules } from '../model/value-rules.ts';
import { type FileText, readDocumentText, relocate, toFilePlace, viewOf } from '../text/file-text.ts';
import { type ListedValue, listValues, placeOf, type ValueList } from './list-values.ts';
import { findOnlyValue } from './only-value.ts';
import { resolveOptions, type SearchOptions } from './options.ts';
import { readValue } from './read-value.ts';

/** A value with all that it takes to write it back. */
export interface LocatedValue {
  found: Found;
  /** A field of the document or, for a value inside another, of that one's `report.text`. */
  field: Field;
  /** Where `found.report.written` stands in the field's text. */
  span: Place;
  /** A marker right before it, such as `base64:`, in the field's text. */
  marker?: Place;
  /** The values in its payload. */
  inner: LocatedValue[];
  /** Its payload as a document, where it is one and has values. */
  innerSource?: Source;
  /** What its format asks of it. */
  rules?: ValueRules;
}

export interface LocatedValues extends Omit<Scan, 'values'>, Pick<ParsedDocument, 'asUnicode'> {
  /** Absent for plain text. */
  source?: Source;
  /** Absent where the input is too large to read. Its text has no byte order mark. */
  file?: FileText;
  values: LocatedValue[];
}

/**
 * Finds and decodes the values of a document, and those inside them. Where `wanted` is given, only the values whose
 * paths it accepts are decoded and returned, and only those are searched for inner values.
 */
export async function findValues(
  input: Input,
  scanOptions: ScanOptions = {},
  wanted?: (path: string) => boolean,
): Promise<LocatedValues> {
  const given = viewOf(input);
  const options = await resolveOptions(scanOptions);
  if (given.length > options.limits.input) {
    return { kind: 'text', title: 'Text', values: [], findings: [tooLarge('input', options.limits, 0)] };
  }
  const file = await readDocumentText(given);
  const list = await listValues(file.text, options, { charset: file.charset });
  const bare = list.values.length === 0 ? await bareValue(file.text, list, options) : undefined;
  const listed = bare ? [bare] : list.values;
  const findings = list.findings.map((finding) => relocate(finding, file, 0));
  const innerOptions = { ...options, kind: undefined, codec: undefined };
  const values = await readAll(listed, {
    options,
    innerOptions,
    wanted,
    findings,
    file,
    count: listed.length,
  });

  const [only] = values;
  const isWhole = only && values.length === 1 && !list.source && only.span.length === file.text.trim().length;
  if (only && (bare || list.isWhole || isWhole)) only.found.key = '';
  if (only && bare) return { kind: 'text', title: 'Text', file, values, findings: [] };
  const { kind, title, source, asUnicode, unencoded } = list;
  return { kind, title, source, asUnicode, unencoded, file, values, findings };
}

/** A text in which nothing is evidently encoded may still be one value, in any format, if it has no words. */
async function bareValue(text: string, { source, findings }: ValueList, options: SearchOptions) {
  const mayBeBare =
    /^(?:> )*\S+$|^(?:\w{2,8}[ \n]){3}/.test(text.slice(0, 512).trim()) &&
    !source &&
    !findings.some(isPastLimit);
  const only = mayBeBare && !options.kind ? await findOnlyValue({ text }, options, 'note') : undefined;
  return only?.isWhole && only.value && !(only.hasWords && text.includes(' '))
    ? { ...only.value, evidence: undefined }
    : undefined;
}

interface DocumentSearch {
  options: SearchOptions;
  /** For what is inside a value, of which the caller's codec and kind say nothing. */
  innerOptions: SearchOptions;
  wanted?: (path: string) => boolean;
  file: FileText;
  /** About the whole document. */
  findings: Finding[];
  /** The values listed so far, at every depth. */
  count: number;
}

async function readAll(listed: ListedValue[], search: DocumentSearch, outer: Found[] = []) {
  const { options, wanted, file } = search;
  const parent = outer.at(-1);
  const located: LocatedValue[] = [];
  for (const value of listed) {
    const { path, key, field, declared, marker } = value;
    if (wanted && !wanted(path)) continue;
    options.signal?.throwIfAborted();
    const { report, span, isReadable } = await readValue(
      value,
      parent ? search.innerOptions : options,
      'error',
    );
    // It had the shape of a format, but turned out not to be one.
    if (report.layers.length === 0 && report.ok) continue;
    if (!value.evidence && report.evidence === 'random' && !options.all) continue;
    const own = placeOf({ field, start: span.offset, end: span.offset + span.length });
    const { offset, length } = parent ?? toFilePlace(own, file);
    // A place in a payload has no counterpart in the document.
    const toDocument = (finding: Finding) =>
      finding.layer > 0
        ? finding
        : parent
          ? withPlace(finding, { offset, length })
          : relocate(finding, file, 0);
    report.findings = report.findings.map(toDocument);
    const found: Found = { path, key, offset, length, report };
    if (parent) found.parent = parent.path;
    if (field.owner) found.owner = field.owner;
    const { rules, ...declaration } = declared ?? {};
    if (declared) found.declared = declaration as Declaration;
    const mayHoldValues =
      isReadable && report.layers.length > 0 && (report.text?.length ?? 0) >= SHORTEST_DOCUMENT;
    const inside = mayHoldValues ? await readInner(found, search, outer) : { inner: [] };
    located.push({ found, field, span, marker, rules, ...inside });
  }
  return located;
}

async function readInner(
  found: Found,
  search: DocumentSearch,
  outer: Found[],
): Promise<Pick<LocatedValue, 'inner' | 'innerSource'>> {
  const { options, findings } = search;
  const { text = '' } = found.report;
  if (search.count > options.limits.values) return { inner: [] };
  const list = await listValues(text, search.innerOptions, { parent: found.path });
  // A payload that is one value and no more was already judged, as a layer.
  const listed = list.values.filter(({ start, end }) => list.source || end - start < text.trim().length);
  search.count += listed.length;
  const tooMany = search.count > options.limits.values;
  const limit = tooMany
    ? 'values'
    : listed.length > 0 && outer.length + 1 >= options.limits.nesting
      ? 'nesting'
      : undefined;
  const error = limit ? tooLarge(limit, options.limits, 0) : list.findings.find(isPastLimit);
  if (!error && listed.length > 0)
    return { inner: await readAll(listed, search, [...outer, found]), innerSource: list.source };
  if (error && !findings.some(({ message }) => message === error.message))
    findings.push(withPlace(error, found));
  return { inner: [] };
}

function withPlace(
  { places: _places, edit: _edit, ...finding }: Finding,
  { offset, length }: Place,
): Finding {
  return { ...finding, offset, length };
}
