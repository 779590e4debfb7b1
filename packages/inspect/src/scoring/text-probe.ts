import { codecInfo, codecs } from 'sextet';
import type { Alphabet } from '../text/alphabets.ts';

/** The codec is quicker for a longer text. */
const LONGEST_LOOSE = 1024;

const tables = new Map<Alphabet, Int8Array>();

/** Each ASCII character's value in an alphabet, or -1. */
export function valuesOf(alphabet: Alphabet): Int8Array {
  let values = tables.get(alphabet);
  if (values) return values;
  values = new Int8Array(128).fill(-1);
  const { alphabet: characters, alsoReads, caseless } = codecInfo[alphabet.codec];
  const forms = caseless
    ? [characters.toLowerCase(), characters.toUpperCase()]
    : [characters, characters.slice(0, characters.length - alsoReads.length) + alsoReads];
  for (const form of forms) for (let at = 0; at < form.length; at++) values[form.charCodeAt(at)] = at;
  tables.set(alphabet, values);
  return values;
}

/**
 * Whether a run of characters decodes to UTF-8, or to ASCII in UTF-16, with no control code. It allocates nothing
 * and gives up at the first byte that is not text, so every word of a document can be tried.
 */
export function decodesAsText(text: string, start: number, end: number, alphabet: Alphabet): boolean {
  const width = alphabet.bitsPerCharacter;
  if (!Number.isInteger(width)) return false;
  const values = valuesOf(alphabet);
  let bits = 0;
  let held = 0;
  let count = 0;
  let continuations = 0;
  let zeroParity = -1;
  for (let at = start; at < end; at++) {
    const value = values[text.charCodeAt(at)] ?? -1;
    if (value < 0) return false;
    bits = ((bits << width) | value) & 0xffff;
    held += width;
    if (held < 8) continue;
    held -= 8;
    const byte = (bits >> held) & 0xff;
    const parity = count++ & 1;
    if (continuations > 0) {
      if (byte >> 6 !== 2) return false;
      continuations--;
    } else if (byte === 0) {
      if (zeroParity < 0 ? count > 2 : parity !== zeroParity) return false;
      zeroParity = parity;
    } else if (byte >= 0x7f) {
      if (byte < 0xc2 || byte > 0xf4) return false;
      continuations = byte < 0xe0 ? 1 : byte < 0xf0 ? 2 : 3;
    } else if (byte < 0x20 && byte !== 0x09 && byte !== 0x0a && byte !== 0x0d && byte !== 0x1b) return false;
  }
  return count > (zeroParity < 0 ? 0 : 3);
}

/** Whether some part of a run decodes to text, wherever its groups start. A piece of a damaged value does. */
export function holdsText(text: string, start: number, end: number, alphabet: Alphabet): boolean {
  const last = Math.min(start + 12, end - 6);
  for (let from = start; from <= last; from++) {
    if (decodesAsText(text, from, Math.min(end, from + 24), alphabet)) return true;
  }
  return false;
}

/** The bytes of a text, up to its first foreign character. Unlike the codec, it spends no time on building an error. */
export function looseBytes(text: string, alphabet: Alphabet): { bytes: Uint8Array; read: number } {
  const width = alphabet.bitsPerCharacter;
  if (!Number.isInteger(width) || text.length > LONGEST_LOOSE || alphabet.codec === 'crockford') {
    const { bytes, error } = codecs[alphabet.codec].tryDecode(text, { mode: 'lenient' });
    return { bytes, read: error ? Math.min(error.offset, text.length - 1) : text.length };
  }
  const values = valuesOf(alphabet);
  const bytes = new Uint8Array((text.length * width) >> 3);
  let [bits, held, count, read] = [0, 0, 0, 0];
  for (; read < text.length; read++) {
    const code = text.charCodeAt(read);
    const value = values[code] ?? -1;
    if (code === 0x3d && alphabet.groups && held < width) held = 0;
    else if (value < 0 && code > 0x20) break;
    if (value < 0) continue;
    bits = ((bits << width) | value) & 0xffff;
    held += width;
    if (held < 8) continue;
    held -= 8;
    bytes[count++] = bits >> held;
  }
  return { bytes: bytes.subarray(0, count), read };
}

/** How many bytes are no part of a UTF-8 sequence, and how many are control codes other than white space. */
export function countNonText(bytes: Uint8Array): { invalid: number; controls: number } {
  let [invalid, controls] = [0, 0];
  for (let at = 0; at < bytes.length; ) {
    const byte = bytes[at++] ?? 0;
    if (byte < 0x80) {
      if (byte === 0x7f || (byte < 0x20 && byte !== 0x09 && byte !== 0x0a && byte !== 0x0d)) controls++;
      continue;
    }
    const end = at + (byte < 0xc2 || byte > 0xf4 ? 0 : byte < 0xe0 ? 1 : byte < 0xf0 ? 2 : 3);
    const start = at;
    while (at < end && (bytes[at] ?? 0) >> 6 === 2) at++;
    if (at < end || end === start) invalid++;
  }
  return { invalid, controls };
}
