import { codecs } from 'sextet';
import type { Alphabet } from '../text/alphabets.ts';
import { type PayloadCost, payloadCost } from './payload-cost.ts';

const MISSING_PADDING_BITS = 4;
/** Those who leave padding out mostly use the URL-safe alphabet too. */
const MISSING_STANDARD_PADDING_BITS = 6;
const ODD_ENDING_BITS = 14;
const FAULT_BITS = 30;

export interface Weight extends PayloadCost {
  /** Whether the text gives bytes without an error. */
  readable: boolean;
}

/** The cost of one way to read a text, white space aside: that of its bytes, plus that of a flawed ending. */
export function weigh(text: string, alphabet: Alphabet): Weight {
  const codec = codecs[alphabet.codec];
  const { bytes, error } = codec.tryDecode(text, { mode: 'lenient' });
  const { bits, meaningful } = payloadCost(bytes);
  const flaw = error ? FAULT_BITS : endingBits(text, alphabet);
  // The symbols that a fault left unread must be paid for too.
  const unread = error ? (text.length - error.offset) * alphabet.bitsPerCharacter : 0;
  return { bits: bits + flaw + unread, meaningful, readable: flaw < FAULT_BITS };
}

function endingBits(text: string, { codec, groups }: Alphabet): number {
  if (!groups) return 0;
  const unspaced = text.replace(/\s+/g, '');
  let end = unspaced.length;
  while (unspaced[end - 1] === '=') end--;
  const pieceStart = unspaced.lastIndexOf('=', end - 1) + 1;
  const lastGroup = unspaced.slice(end - ((end - pieceStart) % groups.size), end);
  const padding = unspaced.length - end;
  const exact = padding === (groups.size - lastGroup.length) % groups.size;
  if (codecs[codec].tryDecode(lastGroup, { mode: 'lenient', trailingBits: 'reject' }).error) {
    return exact ? ODD_ENDING_BITS : FAULT_BITS;
  }
  if (exact) return 0;
  if (padding > 0) return ODD_ENDING_BITS;
  if (/[+/]/.test(unspaced)) return MISSING_STANDARD_PADDING_BITS;
  return groups.padded ? MISSING_PADDING_BITS : 0;
}
