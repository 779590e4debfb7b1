// Cheap tests that spare most words and numbers of a long document the search.
import { valuesOf } from '../scoring/loose-bytes.ts';
import { ALPHABETS, type Alphabet } from '../text/alphabets.ts';
import { markerAt, markerBefore } from '../text/markers.ts';
import { EQUALS, LETTER, NOT_HEX, runCharacters } from './runs.ts';

/** The shortest runs that count in a document: as text, as text in hex, as random bytes, and after a marker. */
export const SHORTEST = { run: 8, hex: 12, random: 16, marked: 4 };
const MIXED = /[a-z][A-Z]|\d[A-Za-z]|[A-Za-z]\d/;
/** The most bytes that are decoded for a first look. */
const PROBED = 6;
const FEWEST_GROUPS = 3;
const TELLING_PART = 8;
const [SMALL, DIGIT] = [1, 2];

/** What values have and most names and numbers lack. Each follows a capital, a digit or "=", which are quick to find. */
const TRACES = [
  /(?<=[A-Za-z][A-Z])(?![a-z]{3})/,
  /(?<=[A-Za-z]\d)|(?<=\d)(?=[A-Za-z])/,
  /(?<=[A-Za-z]=)(?==)/,
  // The hex of text may have no letter.
  /(?<=[02-7])(?=\d{7}|\d(?:[ :,;-] ?[02-7][\dA-Fa-f]){3}|\d{3} [02-7][\dA-Fa-f]{3} )/,
];
const TRACE = new RegExp(`[A-Z\\d=](?:${TRACES.map(({ source }) => source).join('|')})`, 'g');

/** Where the next run starts that may be part of a value. */
export function nextTrace(text: string, from: number, table: Uint8Array): number {
  TRACE.lastIndex = from;
  let start = TRACE.test(text) ? TRACE.lastIndex - 1 : text.length;
  while (start > from && table[text.charCodeAt(start - 1)]) start--;
  return start;
}

/** In a document, a short run counts only after a marker, or if it decodes to text. So do groups of numbers. */
export function isWorthALook(
  text: string,
  start: number,
  end: number,
  classes: number,
  alphabets: Alphabet[],
): boolean {
  const [length, mark, previous] = [end - start, text.charCodeAt(end), text[start - 1]];
  const isLong = length >= SHORTEST.random;
  if (isLong && (mark === EQUALS || !(classes & NOT_HEX) || !isSpelledOut(text, start, end))) return true;
  if (length >= SHORTEST.marked && (previous === ':' || previous === ',') && markerBefore(text, start))
    return true;

  const from = text.startsWith('0x', start) ? start + 2 : start;
  if (length >= SHORTEST.run || mark === EQUALS) {
    for (const alphabet of alphabets)
      if (
        (alphabet.codec !== 'hex' || end - from >= SHORTEST.hex) &&
        mayOpenAsText(text, from, end, alphabet)
      )
        return true;
    if (markerAt(text, start)) return true;
  }
  const alphabet = alphabets[0] ?? ALPHABETS.base64;
  const last =
    isLong || mark >= EQUALS || (length <= 3 && classes & NOT_HEX)
      ? 0
      : groupsEnd(text, start, end, alphabet, SHORTEST.random);
  if (last === 0) return false;
  return (
    (last - start > SHORTEST.run && mayOpenAsText(text, from, last, alphabet)) ||
    (!!(classes & LETTER) && MIXED.test(text.slice(start, last)))
  );
}

/** Whether the first bytes that the characters from `start` give could be text, in UTF-8 or UTF-16. */
function mayOpenAsText(text: string, start: number, end: number, alphabet: Alphabet): boolean {
  const values = valuesOf(alphabet);
  const width = alphabet.bitsPerCharacter;
  if (!Number.isInteger(width)) return true;
  let [bits, held, count, awaited] = [0, 0, 0, 0];
  for (let at = start; at < end && count < PROBED; at++) {
    const value = values[text.charCodeAt(at)] ?? -1;
    if (value < 0) continue;
    bits = ((bits << width) | value) & 0xffff;
    held += width;
    if (held < 8) continue;
    held -= 8;
    const byte = (bits >> held) & 0xff;
    if (count++ < 2 && (byte === 0 || byte >= 0xfe)) return true;
    if (awaited > 0 !== (byte >> 6 === 2) || (byte < 0x20 && (byte < 9 || byte > 13) && byte !== 0x1b))
      return false;
    awaited = awaited > 0 ? awaited - 1 : Math.clz32(~byte << 24) - Number(byte > 0x7f);
  }
  return true;
}

/** Where the even groups end that start with the run from `start` to `end`, after a few. Zero if it starts none. */
export function groupsEnd(
  text: string,
  start: number,
  end: number,
  alphabet: Alphabet,
  wanted: number,
): number {
  const table = runCharacters(alphabet);
  const [length, mark] = [end - start, text.charCodeAt(end)];
  const gap = text.charCodeAt(end + 1) === 0x20 ? 2 : 1;
  let [at, count] = [end, 1];
  while (count * length < wanted && text.charCodeAt(at) === mark) {
    let next = at + gap;
    while (table[text.charCodeAt(next)]) next++;
    if (next - at - gap !== length) break;
    [at, count] = [next, count + 1];
  }
  return count >= FEWEST_GROUPS || count * length >= wanted ? at : 0;
}

/** Whether a run is a name or a path: in each of its parts, most characters are small letters or digits that follow their like. */
function isSpelledOut(text: string, start: number, end: number): boolean {
  let [partStart, pairs, allPairs, last] = [start, 0, 0, 0];
  for (let at = start; at <= end; at++) {
    const code = at < end ? text.charCodeAt(at) : 0;
    const kind = code >= 0x61 ? SMALL : code >= 0x30 && code <= 0x39 ? DIGIT : 0;
    if (kind & last) pairs++;
    last = kind;
    if (code >= 0x30 && code !== 0x5f) continue;
    if (at - partStart >= TELLING_PART && 2 * pairs <= at - partStart) return false;
    [partStart, pairs, allPairs] = [at + 1, 0, allPairs + pairs];
  }
  return 5 * allPairs > 2 * (end - start);
}
