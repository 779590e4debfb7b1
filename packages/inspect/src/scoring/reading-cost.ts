import type { Alphabet } from '../text/alphabets.ts';
import { type PayloadCost, payloadCost } from './payload-cost.ts';
import { looseBytes, valuesOf } from './text-probe.ts';
import { ENDINGS, type EndingWeights } from './weights.ts';

export interface ReadingCost extends PayloadCost {
  /** Whether the text gives bytes without an error. */
  readable: boolean;
}

export type Ending = 'exact' | keyof EndingWeights;

/** The cost of one way to read a text, white space aside: that of its bytes, plus that of its ending. */
export function readingCost(text: string, alphabet: Alphabet, weights = ENDINGS): ReadingCost {
  const { bytes, read: end } = looseBytes(text, alphabet);
  const error = end < text.length;
  const { bits, meaningful } = payloadCost(bytes);
  const ending = error ? 'invalid' : endingOf(text.replace(/\s+/g, ''), alphabet);
  // Characters that gave no byte must be paid for too.
  const read = (bytes.length * 8) / alphabet.bitsPerCharacter;
  const unread =
    ending === 'invalid'
      ? Math.max(0, text.replace(/[\s=]+/g, '').length - read) * alphabet.bitsPerCharacter
      : 0;
  return {
    bits: bits + unread + (ending === 'exact' ? 0 : weights[ending]),
    meaningful,
    readable: ending !== 'invalid',
  };
}

/** How a text with no white space ends. */
export function endingOf(text: string, alphabet: Alphabet): Ending {
  const { groups, bitsPerCharacter, codec } = alphabet;
  if (!groups) return codec === 'hex' && text.length % 2 === 1 ? 'invalid' : 'exact';
  let end = text.length;
  while (text[end - 1] === '=') end--;
  const rest = (end - text.lastIndexOf('=', end - 1) - 1) % groups.size;
  const spare = (rest * bitsPerCharacter) % 8;
  if (end === 0 || spare >= bitsPerCharacter) return 'invalid';
  const padding = text.length - end;
  const exact = padding === (groups.size - rest) % groups.size;
  if ((valuesOf(alphabet)[text.charCodeAt(end - 1)] ?? 0) % 2 ** spare !== 0)
    return exact ? 'unusedBits' : 'invalid';
  if (exact) return 'exact';
  if (padding > 0) return 'wrongPadding';
  if (/[+/]/.test(text)) return 'missingStandardPadding';
  return groups.padded ? 'missingPadding' : 'exact';
}
