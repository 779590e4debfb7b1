import { charset } from '@sextet/formats';
import { type Bytes, CodecError, utf8 } from 'sextet';
import type { TextChange } from '../../model/finding.ts';
import { sniffEncoding, withByteOrder } from '../../text/file-encoding.ts';
import type { FileText } from '../../text/file-text.ts';
import { WriteError } from './error.ts';

/** Text as bytes in a charset. It throws rather than write a question mark. */
export async function encodeText(text: string, label: string, bom = false): Promise<Bytes> {
  try {
    return label === 'utf-8' && !bom ? utf8.encode(text) : await charset.encode(text, label, { bom });
  } catch (error) {
    if (!(error instanceof CodecError)) throw error;
    throw unencodable(text, error.offset, label);
  }
}

function unencodable(text: string, offset: number, label: string): WriteError {
  const code = (text.codePointAt(offset) ?? 0).toString(16).toUpperCase().padStart(4, '0');
  return new WriteError(
    'unencodable',
    `The value is text in ${label}, which cannot hold the character U+${code}.`,
  );
}

/**
 * Text in the charset that a document declares, with the byte order and mark of the `old` payload. Browsers take
 * ASCII and Latin-1 for Windows-1252, but mail programs take them at their word.
 */
export async function encodeInCharset(text: string, label: string, old: Uint8Array): Promise<Bytes> {
  const name = await charset.resolve(withByteOrder(label, old));
  const isLatin1 = name === 'windows-1252' && !label.includes('1252');
  const beyond =
    !name || /ascii/i.test(label) ? text.search(/[^\0-\x7f]/) : isLatin1 ? text.search(/[^\0-\xff]/) : -1;
  if (beyond >= 0) throw unencodable(text, beyond, label.slice(0, 40));
  const hasMark = name?.startsWith('utf-16') && (sniffEncoding(old).bomLength > 0 || old.length === 0);
  return encodeText(text, name ?? 'utf-8', hasMark);
}

/** Applies changes to a file's text, in the file's own encoding. The bytes between them are copied. */
export async function saveChanges(
  file: Uint8Array,
  read: FileText,
  changes: readonly TextChange[],
): Promise<Bytes> {
  const parts: Uint8Array[] = [];
  let from = 0;
  for (const { offset, length, text } of changes) {
    parts.push(file.subarray(from, read.offsetOf(offset)), await encodeText(text, read.charset ?? 'utf-8'));
    from = read.offsetOf(offset + length);
  }
  parts.push(file.subarray(from));
  const saved = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let at = 0;
  for (const part of parts) {
    saved.set(part, at);
    at += part.length;
  }
  return saved;
}
