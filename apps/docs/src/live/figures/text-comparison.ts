import { base64, utf8 } from 'sextet';
import { amount, code, type Sentence, say } from '../../figure-parts/sentence.ts';
import { codePointName, showBytes } from '../notation.ts';

/** One code point of a text, with its place in the bytes and in the Base64. */
export interface TextUnit {
  character: string;
  bytes: Uint8Array;
  /** The characters of the Base64 that hold some of its bits, as start and end. */
  span: [number, number];
  /** Whether it lies outside the start and the end that both texts share. */
  differs: boolean;
}

export interface ComparedText {
  /** Of a long text, only those around the first difference. */
  units: TextUnit[];
  isCut: { before: boolean; after: boolean };
  byteCount: number;
  encoded: string;
}

const DRAWN_UNITS = 18;

const NAMES: Record<string, string> = {
  ' ': 'a space',
  '\t': 'a tab',
  '\n': 'a newline',
  '\r': 'a carriage return',
  '\u00a0': 'a no-break space',
  '\u00ad': 'a soft hyphen',
  '\u200b': 'a zero-width space',
  '\u200e': 'a left-to-right mark',
  '\u202e': 'a right-to-left override',
  '\ufeff': 'a byte order mark',
};

const KINDS: [RegExp, string][] = [
  [/\p{M}/u, 'an accent that joins the letter before it'],
  [/[\p{Cc}\p{Cf}]/u, 'an invisible character'],
  [/\p{Z}/u, 'a special space'],
  [/\p{Script=Cyrillic}/u, 'a Cyrillic letter'],
  [/\p{Script=Greek}/u, 'a Greek letter'],
];

function sharedLength(a: string[], b: string[]): number {
  const index = a.findIndex((character, at) => character !== b[at]);
  return index < 0 ? a.length : index;
}

export function comparedWith(text: string, other: string): ComparedText {
  const [own, others] = [[...text], [...other]];
  const start = sharedLength(own, others);
  const end = own.length - sharedLength(own.slice(start).reverse(), others.slice(start).reverse());
  const from = Math.max(own.length, others.length) > DRAWN_UNITS ? Math.max(0, start - DRAWN_UNITS / 2) : 0;
  const lengthOf = (part: string) => utf8.encode(part, { errors: 'replace' }).length;
  let byteCount = lengthOf(own.slice(0, from).join(''));
  const units = own.slice(from, from + DRAWN_UNITS).map((character, index): TextUnit => {
    const bytes = utf8.encode(character, { errors: 'replace' });
    const first = Math.floor((byteCount * 8) / 6);
    byteCount += bytes.length;
    return {
      character,
      bytes,
      span: [first, Math.ceil((byteCount * 8) / 6)],
      differs: from + index >= start && from + index < end,
    };
  });
  const isCut = { before: from > 0, after: from + DRAWN_UNITS < own.length };
  return { units, isCut, byteCount: lengthOf(text), encoded: base64.encode(text, { errors: 'replace' }) };
}

export function describeUnit({ character, bytes, span }: TextUnit, { encoded }: ComparedText): Sentence {
  const name = NAMES[character] ?? KINDS.find(([kind]) => kind.test(character))?.[1];
  const what = name ? `is ${name}` : say`is ${code(character)}`;
  return say`${codePointName(character)} ${what}. In UTF-8 it takes ${amount(bytes.length, 'byte')}, ${code(showBytes(bytes))}. Its bits are in the ${code(encoded.slice(...span))} of the Base64.`;
}
