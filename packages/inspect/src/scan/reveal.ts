import { percent, utf8 } from 'sextet';
import { applyChanges } from '../documents/changes.ts';
import type { Field, Source } from '../documents/document.ts';
import { isParameter } from '../documents/quoting/query.ts';
import { shellQuoter } from '../documents/quoting/shell.ts';
import type { Finding } from '../model/finding.ts';
import type { Input } from '../model/report.ts';
import type { ScanOptions } from '../model/scan.ts';
import { type Write, writeChecked } from './checked-writes.ts';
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

export function revealDocument(document: LocatedValues): { text: string; notes: Finding[] } {
  const refused: LocatedValue[] = [];
  const text = revealIn(fileOf(document).text, document.source, document.values, refused);
  const notes = refused.map(leftEncoded).sort((one, other) => (one.offset ?? 0) - (other.offset ?? 0));
  return { text: document.asUnicode?.(text) ?? text, notes };
}

function revealIn(
  text: string,
  source: Source | undefined,
  values: readonly LocatedValue[],
  refused: LocatedValue[],
): string {
  const writes: Write[] = [];
  let last: { field: Field; quote: Quoter } | undefined;
  for (const value of values) {
    const payload = payloadOf(value, refused);
    if (payload === undefined) continue;
    if (last?.field !== value.field) last = { field: value.field, quote: quoterOf(value.field, source) };
    const change = NOT_SHOWN.test(payload) ? undefined : changeFor(value, payload, last.quote);
    if (change === undefined) refused.push(value);
    else writes.push({ value, change });
  }
  const written = writeChecked(source, writes);
  for (const value of written.refused) refused.push(value);
  return applyChanges(text, written.changes);
}

type Quoter = NonNullable<Field['quote']>;

/** What the text of a field is in turn: code, a script, or a link. */
function quoterOf({ text, quote }: Field, source: Source | undefined): Quoter {
  if (quote) return quote;
  if (!source || text.trim().includes('\n')) return shellQuoter(text);
  return (change) => (isParameter(text, change) ? percent.encode(change.text) : change.text);
}

function changeFor(
  { field, marker, span }: LocatedValue,
  payload: string,
  quote: Quoter,
): Write['change'] | undefined {
  const offset = field.declared ? 0 : (marker?.offset ?? span.offset);
  const length = field.declared ? field.text.length : span.offset + span.length - offset;
  if (field.reveal && length >= field.text.trim().length) return payload;
  const text = quote({ offset, length, text: payload });
  return text === undefined ? undefined : { offset, length, text };
}

function payloadOf(value: LocatedValue, refused: LocatedValue[]): string | undefined {
  const { report } = value.found;
  const [outermost] = report.layers;
  if (!report.ok || !outermost) return undefined;
  if (value.field.exact) {
    const { text, error } = utf8.tryDecode(outermost.bytes);
    return (value.field.expectsBase64 || value.field.declared) && !error ? text : undefined;
  }
  // A guessed charset may be wrong, and a short key often passes for text in one.
  if (report.text === undefined || report.findings.some(({ code }) => code === 'legacy-charset'))
    return undefined;
  const scheme =
    outermost.format === 'basic-auth' ? (/^basic\s+/i.exec(report.written ?? '')?.[0] ?? '') : '';
  return scheme + revealIn(report.text, value.innerSource, value.inner, refused);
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
