import { type Bytes, type CodecError, latin1, type TextCodec, utf8, utf16be, utf16le } from 'sextet';
import { asCodecError } from '../results/findings.ts';
import type { Settings } from '../settings/settings.ts';

const BOM = '\ufeff';

/** Here `latin1` is true ISO-8859-1, where the Encoding standard means windows-1252 by it. */
const CORE_CHARSETS = new Map<string, TextCodec>([
  ['utf-8', utf8],
  ['utf-16le', utf16le],
  ['utf-16be', utf16be],
  ['latin1', latin1],
]);

export const isUnicode = (label: string): boolean => label.startsWith('utf-');

export function withBom(text: string, bom: Settings['bom'], label: string): string {
  if (bom === 'strip' && text.startsWith(BOM)) return text.slice(1);
  return bom === 'add' && isUnicode(label) && !text.startsWith(BOM) ? BOM + text : text;
}

/** @throws {CodecError} With an offset into `text`. */
export async function textToBytes(text: string, label: string, errors: Settings['errors']): Promise<Bytes> {
  const core = CORE_CHARSETS.get(label);
  if (core) return core.encode(text, { errors });
  const { charset } = await import('./lazy-formats.ts');
  return charset.encode(text, label, { errors });
}

/** Keeps a BOM. After an error, `text` is what came before it. */
export async function bytesToText(
  bytes: Uint8Array,
  label: string,
  errors: Settings['errors'],
): Promise<{ text: string; error?: CodecError }> {
  const core = CORE_CHARSETS.get(label);
  if (core) return core.tryDecode(bytes, { errors });
  const { charset } = await import('./lazy-formats.ts');
  try {
    return { text: await charset.decode(bytes, label, { errors }) };
  } catch (thrown) {
    const error = asCodecError(thrown);
    return {
      text: await charset.decode(bytes.subarray(0, error.offset), label, { errors: 'replace' }),
      error,
    };
  }
}
