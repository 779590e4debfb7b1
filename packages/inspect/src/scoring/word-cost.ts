import type { Alphabet } from '../text/alphabets.ts';
import { decodesAsText } from './text-probe.ts';
import { typedBits } from './typed-text.ts';
import { EVIDENCE } from './weights.ts';

/** Both ends of a long run tell as much as all of it. */
const SAMPLE_LENGTH = 48;

/** The cost of some text if it is not encoded: as words, or as a number, a hash or a short name. */
export function wordBits(text: string, { codec }: Alphabet): number {
  const typed = typedBits(text);
  if (codec === 'hex') return typed;
  if (/^\d+$/.test(text)) return Math.min(typed, 5 + Math.log2(10) * text.length);
  if (/^(?:[\da-f-]{6,}|[\dA-F-]{16,})$/.test(text)) return Math.min(typed, 6 + 4 * text.length);
  // Abbreviations such as "cfg" follow no rules of spelling.
  return /^(?:[a-z]{2,4}|[A-Z]{2,4})$/.test(text) ? Math.min(typed, 3 + 4.7 * text.length) : typed;
}

/** By how many bits a run of characters is better explained as data than as words. */
export function dataLead(text: string, start: number, end: number, alphabet: Alphabet): number {
  const length = Math.min(end - start, SAMPLE_LENGTH);
  const middle = (start + end - length) >> 1;
  const sample = text.slice(middle, middle + length);
  const digits = alphabet.codec === 'hex' ? sample.replace(/^0x/i, '') : sample;
  const foreign = digits.match(alphabet.foreign)?.length ?? 0;
  const isText = length >= 4 && decodesAsText(text, start, start + length, alphabet);
  const asData =
    digits.length * alphabet.bitsPerCharacter * (isText ? 0.8 : 1) +
    foreign * EVIDENCE.foreignCharacter +
    (alphabet.caseless && /[a-z]/.test(digits) && /[A-Z]/.test(digits) ? length : 0);
  return ((wordBits(sample, alphabet) - asData) * (end - start)) / Math.max(1, length);
}
