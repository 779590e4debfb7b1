import { codecInfo } from 'sextet';
import type { Alphabet } from '../text/alphabets.ts';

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
