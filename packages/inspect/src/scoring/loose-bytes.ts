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

/** The bytes of a text, up to its first foreign character. Unlike the codec, it spends no time on building an error. */
export function looseBytes(text: string, alphabet: Alphabet): Uint8Array {
  const width = alphabet.bitsPerCharacter;
  if (!Number.isInteger(width) || text.length > LONGEST_LOOSE || alphabet.codec === 'crockford') {
    return codecs[alphabet.codec].tryDecode(text, { mode: 'lenient' }).bytes;
  }
  const values = valuesOf(alphabet);
  const bytes = new Uint8Array((text.length * width) >> 3);
  let bits = 0;
  let held = 0;
  let count = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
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
  return count === bytes.length ? bytes : bytes.slice(0, count);
}
