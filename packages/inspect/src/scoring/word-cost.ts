import type { Alphabet } from '../text/alphabets.ts';
import { startsAsText } from './is-text.ts';
import { looseBytes } from './loose-bytes.ts';
import { typedBits } from './typed-text.ts';
import { EVIDENCE, FLAWS } from './weights.ts';

/** This much of a long run tells as much as all of it. */
const SAMPLE_LENGTH = 48;
/** Characters that decode to text say this share of what random ones do. */
const TEXT_RATE = 0.8;
/** Words take fewer bits a letter than this, and most random letters more. */
const WORD_RATE = 5.8;

/** More digits than a 64-bit number has are seldom a number. */
const LONGEST_NUMBER = 20;
/** The cost of the sign that starts a comment. */
const SIGN_BITS = 3;

/** The cost of some text if it is not encoded: as words, or as a number, a hash, a flag or a short name. */
export function wordBits(text: string, { codec }: Alphabet): number {
  const typed = typedBits(text);
  if (codec === 'hex') return typed + Math.max(0, text.length - LONGEST_NUMBER);
  if (/^\d+$/.test(text)) return Math.min(typed, 3 + Math.log2(10) * text.length);
  if (/^(?:[\da-f-]{6,}|[\dA-F-]{16,})$/.test(text)) return Math.min(typed, 6 + 4 * text.length);
  if (/^\d{1,6}(?:[mnu]?s|[hm]|[kKMG]i?B|px|x)$/.test(text)) return Math.min(typed, 4 * text.length);
  if (/^(?:[A-Z]{2,}(?:_[A-Z\d]+)+|[a-z]{2,}(?:[_-][a-z]+)+)$/.test(text))
    return Math.min(typed, 4.3 * text.length);
  if (text === '//') return SIGN_BITS;
  // Flags and abbreviations such as "cfg" follow no rules of spelling.
  const short = /^(?:--?([A-Za-z]{0,4})|([a-z][a-z\d]{1,3}|[A-Z]{2,4}))$/.exec(text);
  return short ? Math.min(typed, 3 + 4.7 * (short[1] ?? text).length) : typed;
}

export function decodesToText(characters: string, alphabet: Alphabet): boolean {
  return Number.isInteger(alphabet.bitsPerCharacter) && startsAsText(looseBytes(characters, alphabet));
}

/** By how many bits a run of characters, with its padding, is better explained as data than as words. */
export function dataLead(run: string, alphabet: Alphabet): number {
  const sample = run.slice(0, SAMPLE_LENGTH).replace(/=+$/, alphabet.groups ? '' : '$&');
  const digits = alphabet.codec === 'hex' ? sample.replace(/^0x/i, '') : sample;
  const foreign = digits.match(alphabet.foreign)?.length ?? 0;
  const rate = foreign === 0 && digits.length >= 4 && decodesToText(digits, alphabet) ? TEXT_RATE : 1;
  const asData =
    digits.length * alphabet.bitsPerCharacter * rate +
    foreign * FLAWS.foreignCharacter +
    (alphabet.caseless && /[a-z]/.test(digits) && /[A-Z]/.test(digits) ? digits.length : 0);
  const padded = alphabet.groups && run.endsWith('==') ? EVIDENCE.data : 0;
  return (wordBits(sample, alphabet) - asData) * Math.max(1, run.length / SAMPLE_LENGTH) + padded;
}

/** Whether a run has the form of a word, a flag or a number. Hex digits have all three, so they never count. */
export function isWordShaped(run: string, alphabet: Alphabet): boolean {
  if (alphabet.codec === 'hex') return /[g-wyz]/i.test(run);
  return /^(?:-{0,2}[A-Z]?[a-z]+|[A-Z]+|\d+|\/\/)$/.test(run);
}

/** Whether a run is spelled as an ordinary word. `Best` is, and `Qxzt`, `QUJ` and `ab` are not. */
export function isWord(run: string, alphabet: Alphabet): boolean {
  return (
    /^-{0,2}[A-Z]?[a-z]{3,}$|^[A-Z][a-z]{2}$/.test(run) &&
    isWordShaped(run, alphabet) &&
    typedBits(run.replace(/^-+/, '')) < run.length * WORD_RATE
  );
}

/** Whether a text reads as prose. */
export function readsAsWords(text: string): boolean {
  const sample = text.slice(0, 256);
  return /[a-z]{3}/.test(sample) && typedBits(sample) < sample.length * 5.3 - 2;
}
