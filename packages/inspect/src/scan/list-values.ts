import { type CodecName, codecs } from 'sextet';
import { decompress } from '../compression/decompress.ts';
import { ENCODED_WORD } from '../detect/mail-header.ts';
import type { Field, ParsedDocument } from '../documents/document.ts';
import { innerFields, locateIn, mayHoldDocument } from '../documents/inner-fields.ts';
import { extendPath, labelBefore, lineCounter, pathRegistry } from '../documents/paths.ts';
import { readDocument } from '../documents/read-document.ts';
import { completeList, eachLine, joinWrapped } from '../documents/text/one-a-line.ts';
import { searchText } from '../documents/text/search.ts';
import type { TextValue } from '../documents/text/text-value.ts';
import type { Finding, Place } from '../model/finding.ts';
import { tooLarge } from '../model/limits.ts';
import type { Scan } from '../model/scan.ts';
import { BASE64_CODECS } from '../text/alphabets.ts';
import type { SearchOptions } from './options.ts';

/** A value that has been found and named, but not yet decoded. `start` and `end` index its field's text. */
export interface ListedValue extends TextValue {
  path: string;
  key: string;
  field: Field;
}

export interface ValueList extends Omit<Scan, 'values'> {
  values: ListedValue[];
  /** Whether a reader took the text apart. Otherwise it was searched as plain text. */
  parsed: boolean;
}

/** Only encoded text, so that no reader takes `aGk=aGk=` for a name and its value. */
const ONLY_PADDED_PIECES = /^\s*(?:(?:[\w+/-]{4})*(?:[\w+/-]{2}==|[\w+/-]{3}=)\s*){2,}$/;
const MOST_INNER_DOCUMENTS = 4;

export const textOf = ({ field, start, end }: ListedValue) => field.text.slice(start, end);

export const placeOf = ({ field, start, end }: Pick<ListedValue, 'field' | 'start' | 'end'>): Place =>
  start === 0 && end === field.text.length
    ? { offset: field.offset, length: field.length }
    : locateIn(field, { offset: start, length: end - start });

/** Whether a value is written in this codec or its twin. One that says what it is has Base64 inside. */
export function isWrittenIn({ codec = 'base64' }: TextValue, wanted: CodecName): boolean {
  return codec === wanted || (BASE64_CODECS.includes(codec) && BASE64_CODECS.includes(wanted));
}

/** Finds and names the values of a text, in reading order. `parent` is the path of the value that it came out of. */
export async function listValues(text: string, options: SearchOptions, parent = ''): Promise<ValueList> {
  const { kind, limits } = options;
  const isPieces =
    !kind && text.length < 4096 && ONLY_PADDED_PIECES.test(text) && !/^[A-Za-z_]+=[^=]/.test(text);
  const result = isPieces ? undefined : await readDocument(text, kind);
  const parsed = result && 'fields' in result ? result : undefined;
  const findings: Finding[] =
    result && 'unparsed' in result ? [result.unparsed] : [...(parsed?.findings ?? [])];
  const name = namer(text, parsed, parent);
  const values: ListedValue[] = [];
  let isList = kind === 'lines';

  const add = async (fields: Iterable<Field>, depth: number) => {
    for (const field of fields) {
      const inner =
        parsed && depth < MOST_INNER_DOCUMENTS && mayHoldDocument(field) && (await innerFields(field));
      if (inner) await add(inner, depth + 1);
      if (values.length > limits.values) return;
      if (inner) continue;
      let found = isList ? eachLine(text) : valuesIn(field, parsed);
      const list = parsed || kind ? undefined : completeList(text, found);
      isList ||= list !== undefined;
      found = list ?? found;
      if (found.some(({ evidence }) => evidence === 'none'))
        found = await withEvidence(field, found, options);
      for (const value of found) values.push({ ...value, field, ...name(field, value, found.length) });
    }
  };
  await add(parsed?.fields ?? [{ path: [], offset: 0, length: text.length, text }], 0);

  const title = parsed?.title ?? (isList ? 'List of values' : 'Text');
  const document = { kind: parsed?.kind ?? (isList ? 'lines' : 'text'), title, parsed: !!parsed } as const;
  if (values.length <= limits.values) return { ...document, values, findings };
  return { ...document, values: [], findings: [...findings, tooLarge('values', limits, 0)] };
}

function valuesIn({ text, declared, path }: Field, document: ParsedDocument | undefined): TextValue[] {
  const whole = { start: 0, end: text.length, evidence: 'declared' } as const;
  if (declared) return [{ ...whole, codec: declared.codec, declared }];
  const isHeader =
    document?.kind === 'mail' && path.length > 0 && !text.includes('\n\n') && text.length < 4096;
  if (isHeader && ENCODED_WORD.test(text)) return [whole];
  const found = searchText(text);
  return document && path.length > 0 ? joinWrapped(text, found) : found;
}

/** Leaves out what only looks random. Raw deflate has no signature, so only inflating tells it from that. */
async function withEvidence(field: Field, found: TextValue[], { all, signal }: SearchOptions) {
  const kept: TextValue[] = [];
  for (const value of found) {
    if (all || value.evidence !== 'none') kept.push(value);
    else if (isWrittenIn(value, 'base64') && value.end - value.start >= 24) {
      const written = field.text.slice(value.start, value.end).replace(/%(2B|2F|3D)/gi, decodeURIComponent);
      const { bytes } = codecs.base64.tryDecode(written, { mode: 'lenient' });
      if (await decompress(bytes, { bytes: 65_536, signal })) kept.push({ ...value, evidence: 'content' });
    }
  }
  return kept;
}

function namer(text: string, document: ParsedDocument | undefined, parent: string) {
  const lineOf = lineCounter(text);
  const unique = pathRegistry();
  const isTree = document?.kind === 'json' || document?.kind === 'yaml';
  return (field: Field, value: TextValue, siblings: number): Pick<ListedValue, 'path' | 'key'> => {
    const hasOwnName = field.path.length > 0 && siblings === 1;
    const label = hasOwnName ? undefined : labelBefore(field.text, value.start - (value.markerLength ?? 0));
    const steps = label === undefined ? [...field.path] : [...field.path, label];
    if (steps.length === 0) steps.push(`line ${lineOf(placeOf({ ...value, field }).offset)}`);
    const [first, ...rest] = steps;
    // A variable, a parameter or an attachment has its name as it is.
    const isBare = parent === '' && typeof first === 'string' && (!isTree || field.path.length === 0);
    const path = isBare ? extendPath(first, rest) : extendPath(parent, steps);
    return { path: unique(path), key: String(steps.at(-1)) };
  };
}
