import { percent, utf8 } from 'sextet';
import { applyChanges } from '../documents/changes.ts';
import type { Field, Source } from '../documents/document.ts';
import { isParameter } from '../documents/quoting/query.ts';
import { shellQuoter } from '../documents/quoting/shell.ts';
import type { Finding, Place, TextChange } from '../model/finding.ts';
import type { Input } from '../model/report.ts';
import type { ScanOptions } from '../model/scan.ts';
import { writeChecked } from './checked-writes.ts';
import { findValues, type LocatedValue, type LocatedValues } from './find-values.ts';
import { fileOf } from './replace.ts';
import { shownPath } from './value-names.ts';

/** XML cannot hold these at all, and a terminal would obey some of them. */
const NOT_SHOWN = /[^\P{Cc}\t\n\r]|[\ufffe\uffff]/u;

/**
 * Gives the document with its text values decoded in place, escaped so that it still parses. Binary and broken values
 * stay as they are, and so does any that would not read back as its payload. In a Kubernetes Secret the decoded
 * values move to `stringData`, so that it still applies.
 *
 * @throws {WriteError} If the document is past a limit.
 * @example
 * await reveal('{"note": "c2F5ICJoZWxsbyIgdG8gUGF0"}') // => '{"note": "say \\"hello\\" to Pat"}'
 */
export async function reveal(input: Input, options: ScanOptions = {}): Promise<string> {
  return revealDocument(await findValues(input, options)).text;
}

/** A text with its values decoded, and all that it takes to encode them again. */
export interface ShownText {
  source: Source | undefined;
  original: string;
  text: string;
  values: ShownValue[];
}

export interface ShownValue {
  value: LocatedValue;
  /** Puts the payload in the text of the value's field, with any quotes that it needs there. */
  change: TextChange;
  /** A word that stays before the payload: `Basic `. */
  scheme: string;
  payload: ShownText;
}

export function revealDocument(document: LocatedValues): {
  text: string;
  notes: Finding[];
  shown: ShownText;
} {
  const refused: LocatedValue[] = [];
  const shown = revealIn(fileOf(document).text, document.source, document.values, refused);
  const notes = refused.map(leftEncoded).sort((one, other) => (one.offset ?? 0) - (other.offset ?? 0));
  return { text: document.asUnicode?.(shown.text) ?? shown.text, notes, shown };
}

function revealIn(
  original: string,
  source: Source | undefined,
  values: readonly LocatedValue[],
  refused: LocatedValue[],
): ShownText {
  const shown: ShownValue[] = [];
  let last: { field: Field; quote: Quoter } | undefined;
  for (const value of values) {
    const payload = payloadOf(value, refused);
    if (!payload) continue;
    const { field, found } = value;
    if (last?.field !== field) last = { field, quote: quoterOf(field, source) };
    const hasScheme = found.report.layers[0]?.format === 'basic-auth' && !field.exact;
    const scheme = (hasScheme && /^basic\s+/i.exec(found.report.written ?? '')?.[0]) || '';
    const change = { ...placeOf(value), text: scheme + payload.text };
    const text = isRevealedWhole(field, change) ? change.text : last.quote(change);
    if (text === undefined || NOT_SHOWN.test(change.text)) refused.push(value);
    else shown.push({ value, change: { ...change, text }, scheme, payload });
  }
  const written = writeChecked(
    source,
    shown.map(({ value, change }) => ({
      value,
      change: isRevealedWhole(value.field, change) ? change.text : change,
    })),
  );
  const left = new Set(written.refused);
  for (const value of left) refused.push(value);
  const text = applyChanges(original, written.changes);
  return { source, original, text, values: shown.filter(({ value }) => !left.has(value)) };
}

type Quoter = NonNullable<Field['quote']>;

/** What the text of a field is in turn: code, a script, or a link. */
export function quoterOf({ text, quote }: Field, source: Source | undefined): Quoter {
  if (quote) return quote;
  if (!source || text.trim().includes('\n')) return shellQuoter(text);
  return (change) => (isParameter(text, change) ? percent.encode(change.text) : change.text);
}

/** What a payload takes the place of in its field's text. */
function placeOf({ field, marker, span }: LocatedValue): Place {
  if (field.declared) return { offset: 0, length: field.text.length };
  const offset = marker?.offset ?? span.offset;
  return { offset, length: span.offset + span.length - offset };
}

export const isRevealedWhole = ({ reveal, text }: Field, { length }: Place): boolean =>
  !!reveal && length >= text.trim().length;

function payloadOf(
  { found: { report }, field, inner, innerSource }: LocatedValue,
  refused: LocatedValue[],
): ShownText | undefined {
  const [outermost] = report.layers;
  // A program reads a document in a field as it is, so what that declares must stay encoded.
  if (!report.ok || !outermost || (field.nested && field.declared)) return undefined;
  if (field.exact) {
    const { text, error } = utf8.tryDecode(outermost.bytes);
    return (field.expectsBase64 || field.declared) && !error
      ? revealIn(text, undefined, [], refused)
      : undefined;
  }
  // A guessed charset may be wrong, and a short key often passes for text in one.
  if (report.text === undefined || report.findings.some(({ code }) => code === 'legacy-charset'))
    return undefined;
  return revealIn(report.text, innerSource, inner, refused);
}

function leftEncoded({ found: { path, offset, length } }: LocatedValue): Finding {
  return {
    code: 'left-encoded',
    severity: 'note',
    message: `Left ${path.startsWith('line ') ? 'a value' : shownPath(path)} encoded`,
    hint: 'The document cannot hold its text in that place without changing what it means. Decode this value on its own.',
    layer: 0,
    offset,
    length,
  };
}
