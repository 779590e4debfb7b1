import { utf8 } from 'sextet';
import { applyChanges } from '../documents/changes.ts';
import type { Field, Revealer } from '../documents/document.ts';
import type { TextChange } from '../model/finding.ts';
import type { Input } from '../model/report.ts';
import type { ScanOptions } from '../model/scan.ts';
import { byOffset, FieldChanges, spanToWrite } from './field-changes.ts';
import { findValues, type LocatedValue, type LocatedValues } from './find-values.ts';
import { fileOf } from './replace.ts';

/** XML cannot hold these at all, and a terminal would obey some of them. */
const NOT_SHOWN = /[^\P{Cc}\t\n\r]|[\ufffe\uffff]/u;

/**
 * Gives the document with its text values decoded in place, escaped so that it still parses. Binary and broken values
 * stay as they are. In a Kubernetes Secret the decoded values move to `stringData`, so that it still applies.
 *
 * @throws {WriteError} If the document is past a limit.
 * @example
 * await reveal('{"note": "c2F5ICJoZWxsbyIgdG8gUGF0"}') // => '{"note": "say \\"hello\\" to Pat"}'
 */
export async function reveal(input: Input, options: ScanOptions = {}): Promise<string> {
  return revealDocument(await findValues(input, options));
}

export function revealDocument(document: LocatedValues): string {
  return revealIn(fileOf(document).text, document.values);
}

function revealIn(text: string, values: readonly LocatedValue[]): string {
  const inPlace = new FieldChanges();
  const byRevealer = new Map<Revealer, Map<Field, string>>();
  for (const value of values) {
    const payload = payloadOf(value);
    if (payload === undefined || NOT_SHOWN.test(payload)) continue;
    const { field, marker } = value;
    const span = spanToWrite(value);
    const offset = marker?.offset ?? span.offset;
    const length = span.offset + span.length - offset;
    const isWhole = field.declared !== undefined || length >= field.text.trim().length;
    if (field.reveal && isWhole)
      byRevealer.set(field.reveal, (byRevealer.get(field.reveal) ?? new Map()).set(field, payload));
    else if (field.declared) inPlace.add(field, { offset: 0, length: field.text.length, text: payload });
    else inPlace.add(field, { offset, length, text: payload });
  }
  const structural = [...byRevealer].flatMap(([revealer, payloads]) => revealer(payloads)).sort(byOffset);
  return applyChanges(text, [...structural, ...clearOf(structural, inPlace.inDocument())].sort(byOffset));
}

function payloadOf({ field, found: { report }, inner }: LocatedValue): string | undefined {
  const [outermost] = report.layers;
  if (!report.ok || !outermost) return undefined;
  if (field.exact) {
    const { text, error } = utf8.tryDecode(outermost.bytes);
    return field.declared && !error ? text : undefined;
  }
  // A guessed charset may be wrong, and a short key often passes for text in one.
  if (report.text === undefined || report.findings.some(({ code }) => code === 'legacy-charset'))
    return undefined;
  const scheme =
    outermost.format === 'basic-auth' ? (/^basic\s+/i.exec(report.written ?? '')?.[0] ?? '') : '';
  return scheme + revealIn(report.text, inner);
}

/** Leaves out the changes in text that has moved, such as a comment on a Secret's value. Both lists are in order. */
function clearOf(taken: readonly TextChange[], changes: readonly TextChange[]): TextChange[] {
  let next = 0;
  return changes.filter(({ offset, length }) => {
    let other = taken[next];
    while (other && other.offset + other.length <= offset) other = taken[++next];
    return !other || other.offset >= offset + length;
  });
}
