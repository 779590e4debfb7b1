import { type Alphabet, isBase64 } from '../text/alphabets.ts';
import { LITERAL_SEAM } from '../text/patterns.ts';
import { looseBytes, valuesOf } from './loose-bytes.ts';
import { type PayloadCost, payloadCost } from './payload-cost.ts';
import { ENDINGS, FLAWS } from './weights.ts';

export type Ending = keyof typeof ENDINGS;

export interface ReadingCost extends PayloadCost {
  /** As far as they can be read. */
  bytes: Uint8Array;
  ending: Ending;
}

/** Whether an encoder could have written that ending, with or without padding. */
export const isWhole = (ending: Ending): boolean => ENDINGS[ending] <= ENDINGS.missingStandardPadding;

/** The cost of some characters, with no white space among them, as a value: that of its bytes, flaws and ending. */
export function readingCost(characters: string, alphabet: Alphabet): ReadingCost {
  const foreign = characters.match(alphabet.foreign)?.length ?? 0;
  const bytes = looseBytes(characters, alphabet);
  const count = alphabet.groups ? characters.replaceAll('=', '').length : characters.length;
  const expected = (count * alphabet.bitsPerCharacter) / 8;
  // Base85 has groups that are too large for four bytes.
  const stopsEarly = foreign > 0 || (alphabet.bitsPerCharacter > 6 && bytes.length < expected - 2);
  const ending = stopsEarly ? 'invalid' : endingOf(characters, alphabet);
  // Characters that gave no byte must be paid for too.
  const { bits, meaningful } = payloadCost(bytes, ending === 'invalid' ? expected : bytes.length);
  const flaws = foreign * FLAWS.foreignCharacter + mixedFormBits(characters, alphabet);
  return { bits: bits + ENDINGS[ending] + flaws, meaningful, bytes, ending };
}

/** An encoder keeps to one alphabet, and to one case where case means nothing. */
function mixedFormBits(characters: string, alphabet: Alphabet): number {
  if (isBase64(alphabet)) return /[+/]/.test(characters) && /[-_]/.test(characters) ? FLAWS.mixedForms : 0;
  if (!alphabet.caseless) return 0;
  const [lower = 0, upper = 0] = [/[a-z]/g, /[A-Z]/g].map((letters) => characters.match(letters)?.length);
  return lower && upper ? FLAWS.mixedForms + 2 * Math.min(lower, upper) : 0;
}

/** How a text with no white space ends. */
export function endingOf(text: string, alphabet: Alphabet): Ending {
  const { groups, groupSize, bitsPerCharacter, codec } = alphabet;
  if (!groups) {
    const isPossible =
      codec === 'ascii85' ? text.replaceAll('z', '').length % 5 !== 1 : text.length % groupSize === 0;
    return isPossible ? 'exact' : 'invalid';
  }
  let end = text.length;
  while (text[end - 1] === '=') end--;
  // Each joined piece before the last must fill its last group.
  for (let at = text.indexOf('='), start = 0; at >= 0 && at < end; at = text.indexOf('=', start)) {
    const from = start;
    for (start = at; text[start] === '='; ) start++;
    const rest = (at - from) % groupSize;
    if (
      at === 0 ||
      (rest > 0 && (start - at < groupSize - rest || (rest * bitsPerCharacter) % 8 >= bitsPerCharacter))
    )
      return 'invalid';
  }
  const rest = (end - text.lastIndexOf('=', end - 1) - 1) % groupSize;
  const spare = (rest * bitsPerCharacter) % 8;
  if (end === 0 || spare >= bitsPerCharacter) return 'invalid';
  const padding = text.length - end;
  const exact = padding === (groupSize - rest) % groupSize;
  if ((valuesOf(alphabet)[text.charCodeAt(end - 1)] ?? 0) % 2 ** spare !== 0)
    return exact ? 'unusedBits' : 'invalid';
  if (exact) return 'exact';
  if (padding > 0) return 'wrongPadding';
  if (/[+/]/.test(text)) return 'missingStandardPadding';
  return groups.padded ? 'missingPadding' : 'exact';
}

/** A value's characters without its layout. */
export function charactersOf(written: string, alphabet: Alphabet): string {
  const joined =
    alphabet.isAlphanumeric && /["'\\]/.test(written) ? written.replace(LITERAL_SEAM, '') : written;
  return joined.replace(alphabet.codec === 'hex' ? /0x|[\s:,;-]/gi : /\s+/g, '');
}
