import { charset } from '@sextet/formats';
import { type Bytes, CodecError, utf8 } from 'sextet';
import type { TextChange } from '../../model/finding.ts';
import { sniffEncoding } from '../../text/file-encoding.ts';
import type { FileText } from '../../text/file-text.ts';
import { WriteError } from './error.ts';

/** Text as bytes in a charset. It throws rather than write a question mark. */
export async function encodeText(text: string, label: string, bom = false): Promise<Bytes> {
  try {
    return label === 'utf-8' && !bom ? utf8.encode(text) : await charset.encode(text, label, { bom });
  } catch (error) {
    if (!(error instanceof CodecError)) throw error;
    const code = (text.codePointAt(error.offset) ?? 0).toString(16).toUpperCase().padStart(4, '0');
    throw new WriteError(
      'unencodable',
      `The value is text in ${label}, which cannot hold the character U+${code}.`,
    );
  }
}

/** Applies changes to a file's text, in the file's own encoding. The bytes between them are copied. */
export async function saveChanges(
  file: Uint8Array,
  read: FileText,
  changes: readonly TextChange[],
): Promise<Bytes> {
  const { encoding } = sniffEncoding(file);
  const isLegacy = encoding === 'utf-8' && read.findings.some(({ code }) => code === 'file-encoding');
  const parts: Uint8Array[] = [];
  let from = 0;
  for (const { offset, length, text } of changes) {
    parts.push(
      file.subarray(from, read.offsetOf(offset)),
      await encodeText(text, isLegacy ? 'windows-1252' : encoding),
    );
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
