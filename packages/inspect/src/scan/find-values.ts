import type { Field } from '../documents/document.ts';
import { type Finding, isError, type Place } from '../model/finding.ts';
import { tooLarge } from '../model/limits.ts';
import type { Input } from '../model/report.ts';
import type { Found, Scan, ScanOptions } from '../model/scan.ts';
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
}

export interface LocatedValues extends Omit<Scan, 'values'> {
  /** Absent where the input is too large to read. Its text has no byte order mark. */
  file?: FileText;
  values: LocatedValue[];
}

/** A shorter payload has no room for a name and a value. */
const SHORTEST_DOCUMENT = 8;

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
  const list = await listValues(file.text, options);
  const bare = list.values.length === 0 ? await bareValue(file.text, list, options) : undefined;
  const listed = bare ? [bare] : list.values;
  const findings = list.findings.map((finding) => relocate(finding, file, 0));
  const values = await readAll(listed, { options, wanted, findings, file, count: listed.length });

  const [only] = values;
  const isWhole = only && values.length === 1 && !list.parsed && only.span.length === file.text.trim().length;
  if (only && (bare || list.isWhole || isWhole)) only.found.key = '';
  if (only && bare) return { kind: 'text', title: 'Text', file, values, findings: [] };
  return { kind: list.kind, title: list.title, file, values, findings };
}

/** A text in which nothing is evidently encoded may still be one value, in any format, if it has no words. */
async function bareValue(text: string, { parsed, findings }: ValueList, options: SearchOptions) {
  const mayBeBare =
    /^(?:> )*\S+$|^(?:\w{2,8}[ \n]){3}/.test(text.slice(0, 512).trim()) && !parsed && !findings.some(isError);
  const only = mayBeBare && !options.kind ? await findOnlyValue(text, options, 'note') : undefined;
  return only?.isWhole && only.value && !(only.hasWords && text.includes(' '))
    ? { ...only.value, evidence: undefined }
    : undefined;
}

interface DocumentSearch {
  options: SearchOptions;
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
    const { report, span } = await readValue(value, parent ? { ...options, codec: undefined } : options);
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
    if (declared) found.declared = declared;
    const mayHoldValues =
      report.ok && report.layers.length > 0 && (report.text?.length ?? 0) >= SHORTEST_DOCUMENT;
    const inner = mayHoldValues ? await readInner(found, search, outer) : [];
    located.push({ found, field, span, marker, inner });
  }
  return located;
}

async function readInner(found: Found, search: DocumentSearch, outer: Found[]): Promise<LocatedValue[]> {
  const { options, findings } = search;
  const { text = '' } = found.report;
  if (search.count > options.limits.values) return [];
  const list = await listValues(
    text,
    { ...options, kind: undefined, codec: undefined },
    { parent: found.path },
  );
  // A payload that is one value and no more was already judged, as a layer.
  const listed = list.values.filter(({ start, end }) => list.parsed || end - start < text.trim().length);
  search.count += listed.length;
  const tooMany = search.count > options.limits.values;
  const limit = tooMany
    ? 'values'
    : listed.length > 0 && outer.length + 1 >= options.limits.nesting
      ? 'nesting'
      : undefined;
  const error = limit ? tooLarge(limit, options.limits, 0) : list.findings.find(isError);
  if (!error) return readAll(listed, search, [...outer, found]);
  if (!findings.some(({ message }) => message === error.message)) findings.push(withPlace(error, found));
  return [];
}

function withPlace(
  { places: _places, edit: _edit, ...finding }: Finding,
  { offset, length }: Place,
): Finding {
  return { ...finding, offset, length };
}
