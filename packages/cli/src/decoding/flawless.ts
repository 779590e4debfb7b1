import { findCutOff } from '@sextet/inspect';
import type { Plan } from './plan.ts';

const LF = 0x0a;
const CR = 0x0d;
const GZIP_FIRST_BYTE = 0x1f;

/**
 * Decodes one line of canonical text, about which the inspector would have nothing to say. That saves
 * loading it. For anything else it gives nothing.
 */
export function decodeFlawless(
  text: Uint8Array,
  { name, codec, options, block }: Plan,
): Uint8Array | undefined {
  // Valid Ascii85 may be a code fence, and in quoted-printable the last line break is data.
  if (block || name === 'ascii85' || name === 'quoted-printable') return;
  const end = text.at(-1) === LF ? (text.at(-2) === CR ? -2 : -1) : text.length;
  const { bytes, error } = codec.tryDecode(text.subarray(0, end), { flavor: options.flavor });
  if (!error && bytes[0] !== GZIP_FIRST_BYTE && !findCutOff(bytes)) return bytes;
}
