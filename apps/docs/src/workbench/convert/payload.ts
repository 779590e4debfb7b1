import type { Bytes } from 'sextet';
import { findingFromError } from '../results/findings.ts';
import type { ShownFinding } from '../results/result.ts';
import type { Settings } from '../settings/settings.ts';
import { byteSize, number } from '../text/quantities.ts';
import { type FileKind, isTextual, kindLabel, kindOf } from './file-kind.ts';
import { bytesToText, isUnicode, textToBytes, withBom } from './payload-text.ts';

export interface Payload extends FileKind {
  bytes: Bytes;
  text?: string;
  charset?: string;
  /** Where the bytes are not text in the chosen charset. */
  fault?: { remark: ShownFinding; offset: number; length: number };
}

/** Reads decoded bytes as the text settings say. `detected` is the charset found, if they look like text. */
export async function readPayload(bytes: Bytes, settings: Settings, detected?: string): Promise<Payload> {
  const insistsOnText = settings.charset !== 'auto' || settings.errors === 'replace';
  const kind = kindOf(bytes, detected !== undefined || insistsOnText);
  // A chosen charset is no reason to refuse a picture.
  if (detected === undefined && !isTextual(kind)) return { ...kind, bytes };

  const charset = settings.charset === 'auto' ? (detected ?? 'utf-8') : settings.charset;
  const { text, error } = await bytesToText(bytes, charset, settings.errors);
  if (error && settings.charset === 'auto') return { ...kindOf(bytes, false), bytes };
  if (error) {
    const remark = findingFromError(error, undefined, 0, [
      { label: 'Replace invalid bytes', choice: { settings: { errors: 'replace' } } },
      { label: 'Detect the charset', choice: { settings: { charset: 'auto' } } },
    ]);
    remark.position = `decoded byte ${number(error.offset + 1)}`;
    return { ...kind, bytes, text, charset, fault: { remark, offset: error.offset, length: error.length } };
  }
  const marked = isUnicode(charset) ? withBom(text, settings.bom, charset) : text;
  const isSame = marked.length === text.length;
  return {
    ...kind,
    bytes: isSame ? bytes : await textToBytes(marked, charset, 'replace'),
    text: marked,
    charset,
  };
}

export function payloadCounts(payload: Payload, ok: boolean): string[] {
  if (!ok) return [`${byteSize(payload.fault?.offset ?? payload.bytes.length)} read before the fault`];
  const charset = payload.charset?.replace(/^(utf|iso|koi|euc|gb|ibm).*/, (label) => label.toUpperCase());
  return [byteSize(payload.bytes.length), [kindLabel(payload), charset].filter(Boolean).join(', ')];
}
