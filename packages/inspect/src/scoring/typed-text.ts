import { letterBits, WORD_START } from './letter-pairs.ts';

// Rival readings are compared by how many bits each needs to describe the same input: fewer is likelier.
// This is the model for text that people and programs write: prose, names, numbers, paths and code.

const [LOWER, UPPER, DIGIT, SPACE, JOINER, MARK, UPPER_RUN] = [0, 1, 2, 3, 4, 5, 6];

/** Bits for a class of character (the columns, in the order above) after another (the rows). */
// biome-ignore format: a table
const CLASS_BITS = [
  [0.4, 4.8, 5.5, 3.0, 4.2, 5.5], // after lower case
  [0.6, 2.2, 5.0, 4.5, 5.0, 6.0], // after one capital
  [5.0, 5.0, 0.6, 3.5, 2.7, 4.0], // after a digit
  [0.9, 2.4, 3.3, 3.3, 4.5, 4.0], // after white space, and at the start
  [1.2, 2.8, 2.5, 2.8, 4.0, 5.0], // after a joiner
  [1.8, 3.2, 3.3, 2.5, 3.0, 2.2], // after another mark
  [4.5, 0.5, 4.5, 3.8, 3.3, 5.5], // after several capitals
];

const JOINERS = '-_./,:';
const COMMON_MARKS = '"\'()=;<>{}[]';
const CONTROL_BITS = 16;
/** The Base64 of `>` is often a plus sign, so it matters whether a text is waiting for one. */
const TAG_BITS = { closed: 1, unclosed: 8 };

/** The cost of a text under this model. Random Base64 takes about 8.5 bits a character, and prose 4.3. */
export function typedBits(text: string): number {
  let bits = 0;
  let state = SPACE;
  let letter = WORD_START;
  let previous = 0;
  let isInTag = false;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    const kind = classOf(code);
    const closesTag: boolean = isInTag && code === 0x3e;
    isInTag = (isInTag && !closesTag) || (previous === 0x3c && (kind === LOWER || code === 0x2f));
    bits += closesTag ? TAG_BITS.closed : (CLASS_BITS[state]?.[kind] ?? 0);
    if (closesTag) letter = WORD_START;
    else if (code >= 0x80) {
      bits += beyondAsciiBits(code, previous);
      letter = WORD_START;
    } else if (kind === LOWER || kind === UPPER) {
      const next = (code | 0x20) - 0x61;
      bits += letterBits(kind === UPPER && state === LOWER ? WORD_START : letter, next);
      letter = next;
    } else {
      bits += otherBits(code, kind);
      letter = WORD_START;
    }
    state = kind === UPPER && (state === UPPER || state === UPPER_RUN) ? UPPER_RUN : kind;
    previous = code;
  }
  return bits + (isInTag ? TAG_BITS.unclosed : 0);
}

function classOf(code: number): number {
  if ((code >= 0x61 && code <= 0x7a) || code >= 0x80) return LOWER;
  if (code >= 0x41 && code <= 0x5a) return UPPER;
  if (code >= 0x30 && code <= 0x39) return DIGIT;
  if (code === 0x20 || code === 0x0a || code === 0x0d || code === 0x09) return SPACE;
  return JOINERS.includes(String.fromCharCode(code)) ? JOINER : MARK;
}

function otherBits(code: number, kind: number): number {
  if (kind === DIGIT) return 3.3;
  if (kind === SPACE) return code === 0x20 ? 0.3 : 3;
  if (kind === JOINER) return 2.6;
  if (code < 0x20 || code === 0x7f) return CONTROL_BITS;
  return COMMON_MARKS.includes(String.fromCharCode(code)) ? 4 : 5.5;
}

/** A letter of the same script as the last is no surprise. U+FFFD stands for bytes that were not text. */
function beyondAsciiBits(code: number, previous: number): number {
  if (code === 0xfffd || code < 0xa0) return 24;
  if (code >= 0xdc00 && code <= 0xdfff) return 4;
  if (code >= 0x2e80) return previous >= 0x2e80 ? 9 : 12;
  return code >> 7 === previous >> 7 ? 5.5 : 10;
}
