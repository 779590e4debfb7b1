import { utf8 } from 'sextet';
import type { Alphabet } from '../text/alphabets.ts';
import { anyTextEnd } from './is-text.ts';
import { looseBytes } from './loose-bytes.ts';
import { typedBits } from './typed-text.ts';

/** A place where characters were lost or added, so that the groups after it are out of step. */
export interface Shift {
  /** The offset of the character at which the payload turns to noise. */
  at: number;
  /** How many characters too many there are, less whole groups. One fewer than a group means that one is lost. */
  extra: number;
  /** How many bytes of the payload are right. */
  intact: number;
  /** What reads correctly on each side. */
  before: string;
  after: string;
  /** By how many bits the shift explains the text better than noise does. */
  lead: number;
}

/** The bytes on each side of the noise that are weighed. Noise often starts with a few bytes that pass for text. */
const [BEFORE, AFTER] = [12, 36];
/** A text this long that turns to noise is a sign of damage in itself. */
export const TELLING_BYTES = 6;
/** A shift spoils the character that it falls in, which has at most this many bytes. */
const MOST_SPOILED = 4;

const decode = (bytes: Uint8Array) => utf8.decode(bytes, { errors: 'replace' }).replaceAll('\0', '');

/** Looks for text that turns into noise, and reads on when the rest is shifted. `text` may be wrapped, and gave `bytes`. */
export function findShift(text: string, bytes: Uint8Array, alphabet: Alphabet): Shift | undefined {
  const { groupSize, bitsPerCharacter } = alphabet;
  if (!Number.isInteger(bitsPerCharacter)) return undefined;
  const noise = anyTextEnd(bytes);
  const padding = text.indexOf('=');
  const hasPieces = padding >= 0 && /[^=\s]/.test(text.slice(padding));
  if (noise === bytes.length || hasPieces) return undefined;

  const groupBytes = (groupSize * bitsPerCharacter) / 8;
  const firstGroup = Math.floor(Math.max(0, noise - BEFORE) / groupBytes);
  const [start, first] = [firstGroup * groupSize, firstGroup * groupBytes];
  const stop = offsetOf(text, Math.ceil(((noise + AFTER) * 8) / bitsPerCharacter));
  const window = text.slice(offsetOf(text, start), stop).replace(/[\r\n]/g, '');
  const isCutOff = /[^\s=]/.test(text.slice(stop, stop + BEFORE));
  const windowBits = window.replace(/=+$/, '').length * bitsPerCharacter;
  const bitsUpTo = (end: number) => typedBits(decode(bytes.subarray(first, end)));
  let best: Shift | undefined;
  for (let extra = 1; extra < groupSize; extra++) {
    const shifted = looseBytes(window.slice(extra), alphabet);
    const latest = Math.min(noise - first + MOST_SPOILED, shifted.length - 2);
    for (let resume = 0; resume <= latest; resume++) {
      // After what looks like the byte order mark of UTF-16, nearly anything would pass.
      const end = (shifted[resume] ?? 0) < 0xfe ? anyTextEnd(shifted, resume) : 0;
      if (end < Math.min(shifted.length - (isCutOff ? MOST_SPOILED : 0), resume + 2 * BEFORE)) continue;
      const resumeBit = extra * bitsPerCharacter + 8 * resume;
      const intact = Math.max(first, Math.min(noise, first + (resumeBit >> 3) - 1));
      const after = decode(shifted.subarray(resume, end));
      const unread = windowBits - 8 * (intact - first + end - resume);
      const asShifted = bitsUpTo(intact) + unread + Math.min(typedBits(after), 6.6 * (end - resume));
      const lead = Math.min(bitsUpTo(noise) - 8 * (noise - first), 0) + windowBits - asShifted;
      if (best && lead <= best.lead) continue;
      const before = decode(bytes.subarray(Math.max(0, intact - AFTER), intact));
      best = { at: Math.floor((8 * intact) / bitsPerCharacter), extra, intact, before, after, lead };
    }
  }
  return best && { ...best, at: offsetOf(text, best.at) };
}

/** Where a character stands in a text with line breaks. */
function offsetOf(text: string, index: number): number {
  let offset = index;
  for (const { 0: lineBreak, index: at } of text.matchAll(/[\r\n]+/g)) {
    if (at > offset) break;
    offset += lineBreak.length;
  }
  return offset;
}
