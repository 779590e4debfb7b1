import { charset } from '@sextet/formats';
import { utf8, utf16be, utf16le } from 'sextet';
import type { Finding, Place } from '../model/finding.ts';
import type { Input } from '../model/report.ts';
import type { FindingText } from './draft.ts';
import { sniffEncoding } from './file-encoding.ts';
import { markupCharset } from './markup-charset.ts';

/** The text of an input, and the way back to the input's own offsets. */
export interface FileText {
  text: string;
  /** How the file was read. Absent for a string. */
  charset?: string;
  /** What it took to get the text out of a file. */
  findings: Finding[];
  offsetOf(index: number): number;
}

export const BYTE_ORDER_MARK: FindingText = {
  code: 'byte-order-mark',
  message: 'Removed a byte order mark',
  hint: 'Some Windows editors put one at the start of a file. It is not part of the data.',
  action: 'Remove the mark',
};

export function viewOf(input: Input): string | Uint8Array {
  if (typeof input === 'string') return input;
  if (ArrayBuffer.isView(input)) return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  if (/ArrayBuffer]$/.test(Object.prototype.toString.call(input))) return new Uint8Array(input);
  throw new TypeError('The input must be a string, an ArrayBuffer or a view of one.');
}

/** Reads a string, or bytes in UTF-8 or UTF-16. Undefined if they are neither. */
export function readUnicode(input: string | Uint8Array): FileText | undefined {
  if (typeof input === 'string') return { text: input, findings: [], offsetOf: (index) => index };
  const { encoding, bomLength } = sniffEncoding(input);
  const findings = bomLength > 0 ? [markFinding(bomLength)] : [];
  let body = input.subarray(bomLength);
  if (encoding === 'utf-8') {
    const { text, error } = utf8.tryDecode(body);
    if (error) return undefined;
    const inBytes = text.length === body.length ? (index: number) => index : utf8Offsets(text);
    return { text, charset: encoding, findings, offsetOf: (index) => bomLength + inBytes(index) };
  }
  // A tool that knows nothing of UTF-16 may have added or dropped half of the final line break.
  if (body.length % 2 === 1 && [0, 0x0a].includes(body.at(-1) ?? 1)) body = body.subarray(0, -1);
  const text = (encoding === 'utf-16le' ? utf16le : utf16be).decode(body, { errors: 'replace' });
  findings.push(
    encodingFinding(
      encoding.toUpperCase(),
      'Windows PowerShell and Notepad\'s "Unicode" save text that way.',
    ),
  );
  return {
    text,
    charset: encoding,
    findings,
    offsetOf: (index) => Math.min(input.length, bomLength + 2 * index),
  };
}

/** Encoded text is ASCII, so other bytes in a file that is not Unicode are quotes and spaces from Windows. */
export async function readFileText(input: string | Uint8Array): Promise<FileText> {
  const unicode = readUnicode(input);
  if (unicode || typeof input === 'string') return unicode as FileText;
  const { bomLength } = sniffEncoding(input);
  const text = await charset.decode(input.subarray(bomLength), 'windows-1252');
  const label = bomLength === 0 && markupCharset(text);
  const declared = label && (await readDeclared(input, label));
  if (declared) return declared;
  return {
    text,
    charset: 'windows-1252',
    findings: [
      ...(bomLength > 0 ? [markFinding(bomLength)] : []),
      encodingFinding('Windows-1252', 'It is not valid UTF-8.'),
    ],
    offsetOf: (index) => bomLength + index,
  };
}

/** Reads XML or HTML in the charset that it names. Undefined unless each character has bytes of its own in it. */
async function readDeclared(bytes: Uint8Array, label: string): Promise<FileText | undefined> {
  const name = await charset.resolve(label);
  if (!name || name.startsWith('utf-')) return undefined;
  const text = await charset.decode(bytes, name, { errors: 'replace' });
  const encoder = await charset.encoder(name, { errors: 'replace' });
  const widths = new Map<number, number>();
  for (const character of new Set(text)) widths.set(character.charCodeAt(0), encoder.push(character).length);
  const offsetOf = offsetsBy(text, (code) => widths.get(code) ?? 0);
  if (text.includes('\ufffd') || offsetOf(text.length) !== bytes.length) return undefined;
  return { text, charset: name, findings: [encodingFinding(label, 'It says so itself.')], offsetOf };
}

/** As `readFileText`, and also takes the byte order mark off a string. */
export async function readDocumentText(input: string | Uint8Array): Promise<FileText> {
  if (typeof input !== 'string' || !input.startsWith('\ufeff')) return readFileText(input);
  const edit = { label: BYTE_ORDER_MARK.action ?? '', changes: [{ offset: 0, length: 1, text: '' }] };
  return { text: input.slice(1), findings: [{ ...markFinding(1), edit }], offsetOf: (index) => index + 1 };
}

function markFinding(length: number): Finding {
  const { code, message, hint } = BYTE_ORDER_MARK;
  return { code, severity: 'repaired', message, hint, layer: 0, offset: 0, length };
}

function encodingFinding(name: string, hint: string): Finding {
  return { code: 'file-encoding', severity: 'repaired', message: `Read the file as ${name}`, hint, layer: 0 };
}

/** Turns indexes of a well-formed string into offsets in its UTF-8. */
export const utf8Offsets = (text: string): ((index: number) => number) =>
  offsetsBy(text, (code) => (code < 0x80 ? 1 : code < 0x800 || (code & 0xf800) === 0xd800 ? 2 : 3));

/** Adds up the widths of a text's characters, walking from wherever it was last asked. */
function offsetsBy(text: string, width: (code: number) => number): (index: number) => number {
  let at = 0;
  let offset = 0;
  return (index) => {
    while (at < index) offset += width(text.charCodeAt(at++));
    while (at > index) offset -= width(text.charCodeAt(--at));
    return offset;
  };
}

/** Takes a place in a file's text to the file's own offsets. */
export function toFilePlace({ offset, length }: Place, { offsetOf }: Pick<FileText, 'offsetOf'>): Place {
  const start = offsetOf(offset);
  return { offset: start, length: offsetOf(offset + length) - start };
}

/** Moves a finding about a file's text to the file's own offsets, and to its layer. */
export function relocate(finding: Finding, file: Pick<FileText, 'offsetOf'>, layer: number): Finding {
  return relocateBy(finding, (place) => toFilePlace(place, file), layer);
}

/** Moves every place of a finding. Only in layer 0 does it keep its edit. */
export function relocateBy(finding: Finding, locate: (place: Place) => Place, layer: number): Finding {
  const move = <Moved extends Place>(place: Moved): Moved => ({ ...place, ...locate(place) });
  const { edit, places, ...rest } = finding;
  return {
    ...rest,
    layer,
    ...(finding.offset !== undefined && move({ offset: finding.offset, length: finding.length ?? 0 })),
    ...(places && { places: places.map(move) }),
    ...(edit && layer === 0 && { edit: { label: edit.label, changes: edit.changes.map(move) } }),
  };
}
