import type { LanguageModel } from './languages.ts';

type CharacterKind = 'space' | 'digit' | 'mark' | 'sign' | 'lower' | 'upper' | 'uncased';

interface ScoredCharacter {
  kind: CharacterKind;
  ascii: boolean;
  bits: number;
  /** Where a sign belongs: inside a word as an apostrophe, before one, beside a number, or at a word's end. */
  place?: 'inside' | 'before' | 'number' | 'after' | undefined;
}

/** How well a text fits a language. */
export interface TextCost {
  bits: number;
  /** The share of its characters beyond ASCII that the language would hardly have in their place. */
  oddShare: number;
}

/** The cost from which a character counts as odd, in bits. */
const ODD = { latin: 12, alphabet: 14, ideographic: 22 };
const ENGLISH = 'etaoinsrhldcumfpgwybvk';
const IMPOSSIBLE = 28;
const COMMON_SIGNS = '’“”–—…‘€«»„°£©®™•·§¿¡\u00a0،؟';
const IDEOGRAPHIC_SIGNS = '，。、：；！？（）「」『』《》・～\u3000';
const PLACES = [
  ['’–—…´·\xad\xa0', 'inside'],
  ['‘„«¿¡', 'before'],
  ['€£¥¢°×±½¼§', 'number'],
  ['“”»®™ªº²،؟', 'after'],
] as const;
const KANA = /[ぁ-んァ-ヶー]/;
const IDEOGRAPH = /[\u4e00-\u9fff\uac00-\ud7a3]/;

/**
 * Roughly how many bits it takes to write a text, to a reader who expects this language. Random bytes take
 * eight each, and text in the wrong charset is full of rare letters, signs inside words and mixed scripts.
 */
export function textCost(text: string, language: LanguageModel, everyday?: Set<string>): TextCost {
  const known = new Map<string, ScoredCharacter>();
  let bits = 0;
  let judged = 0;
  let odd = 0;
  let before: ScoredCharacter = { kind: 'space', ascii: true, bits: 0 };
  let last = before;
  let lastBits = 0;
  for (const written of text) {
    const character = known.get(written) ?? classify(written, language, everyday);
    known.set(written, character);
    const inContext = contextBits(before, last, character, language.script);
    bits += character.bits + inContext;
    // A character is odd by itself, after the one before it or before the one after it.
    if (!last.ascii) {
      judged++;
      if (lastBits + inContext >= ODD[language.script]) odd++;
    }
    lastBits = character.bits + inContext;
    before = last;
    last = character;
  }
  return { bits, oddShare: odd / Math.max(1, judged) };
}

const isLetter = ({ kind }: ScoredCharacter) => kind === 'lower' || kind === 'upper' || kind === 'uncased';

function contextBits(
  before: ScoredCharacter,
  last: ScoredCharacter,
  next: ScoredCharacter,
  script: LanguageModel['script'],
): number {
  if (next.kind === 'digit')
    return last.kind === 'digit' || last.place === 'number' ? -3.5 : isLetter(last) ? 2 : 0;
  if (next.kind === 'sign') {
    if (last.kind === 'digit') return next.place === 'number' ? -3.5 : 0;
    if (isLetter(last)) return next.place === 'inside' || next.place === 'after' ? 0 : 5;
    return last.kind === 'sign' && last.place !== 'inside' && next.place !== 'inside' ? 2 : 0;
  }
  // A word of one letter is rare, and is how a lone sign looks in the wrong charset.
  if (!isLetter(next))
    return script === 'alphabet' && isLetter(last) && !last.ascii && !isLetter(before) ? 3 : 0;

  let bits = !next.ascii && next === last && next === before ? 8 : 0;
  if (next.kind === 'upper') bits += last.kind === 'upper' ? 0.8 : last.kind === 'lower' ? 7 : 2.5;
  if (next.kind === 'lower' && last.kind === 'upper' && before.kind === 'upper') bits += 4;
  if (last.kind === 'sign' && last.place !== 'inside') bits += isLetter(before) ? 7 : last.place ? 0 : 3;
  if (last.kind === 'digit') bits += next.ascii ? 2 : 5;
  if (script === 'latin') {
    if (!next.ascii && !last.ascii && isLetter(last)) bits += before.ascii ? 1 : 3;
  } else if (isLetter(last) && last.ascii !== next.ascii) {
    bits += script === 'alphabet' ? 9 : 4;
  } else if (next.ascii && !isLetter(last)) {
    bits += 1;
  }
  return bits;
}

function classify(written: string, language: LanguageModel, everyday?: Set<string>): ScoredCharacter {
  if (written < '\x7f') return classifyAscii(written, language.asciiLetters ?? ENGLISH);
  if (/\p{C}|\ufffd/u.test(written) && written !== '\xad')
    return { kind: 'sign', ascii: false, bits: IMPOSSIBLE };
  if (language.script === 'ideographic') return classifyIdeographic(written, language, everyday);
  if (!/[\p{L}\p{M}]/u.test(written) || 'ªºµƒˆˇ'.includes(written)) {
    const bits = COMMON_SIGNS.includes(written) ? 8 : 'ªºµ±²³½¼×´¥¢\xad'.includes(written) ? 11 : 15;
    return {
      kind: 'sign',
      ascii: false,
      bits,
      place: PLACES.find(([signs]) => signs.includes(written))?.[1],
    };
  }
  const lower = written === 'İ' ? written : written.toLowerCase();
  const kind = /\p{Lu}/u.test(written) ? 'upper' : /\p{Ll}/u.test(written) ? 'lower' : 'uncased';
  const rank = language.letters.indexOf(lower);
  if (rank < 0) return { kind, ascii: false, bits: 15 };
  const bits =
    language.script === 'latin'
      ? 5.5 + Math.log2(rank + 1)
      : Math.log2(language.letters.length) - 1.6 + (5 * rank) / language.letters.length;
  // Hebrew and Greek have forms of letters that only end a word.
  if ('ךםןףץς'.includes(written)) return { kind: 'sign', ascii: false, bits: bits - 1, place: 'after' };
  return { kind, ascii: false, bits };
}

function classifyAscii(written: string, letters: string): ScoredCharacter {
  const lower = written.toLowerCase();
  if (lower >= 'a' && lower <= 'z') {
    const bits = letters.includes(lower) ? 3.3 + 0.16 * letters.indexOf(lower) : 8.5;
    return { kind: lower === written ? 'lower' : 'upper', ascii: true, bits };
  }
  if (written >= '0' && written <= '9') return { kind: 'digit', ascii: true, bits: 7 };
  if (' \n\r\t'.includes(written)) return { kind: 'space', ascii: true, bits: written === ' ' ? 2.7 : 6 };
  const bits =
    written < ' ' ? IMPOSSIBLE : '.,:\'"-'.includes(written) ? 6 : '\\^`{|}~'.includes(written) ? 11 : 8.5;
  return { kind: 'mark', ascii: true, bits };
}

function classifyIdeographic(
  written: string,
  { letters, charsets }: LanguageModel,
  everyday?: Set<string>,
): ScoredCharacter {
  if (IDEOGRAPHIC_SIGNS.includes(written) || COMMON_SIGNS.includes(written))
    return { kind: 'mark', ascii: false, bits: 8 };
  let bits = 19;
  if (letters.includes(written)) bits = 8;
  else if (KANA.test(written)) bits = charsets.includes('shift_jis') ? 7 : 19;
  else if (everyday?.has(written)) bits = 12.5;
  // Without a charset's table, nothing tells an everyday character from a rare one.
  else if (!everyday && IDEOGRAPH.test(written)) bits = written >= '가' === letters >= '가' ? 14 : 22;
  else if (!everyday) bits = 22;
  return { kind: 'uncased', ascii: false, bits };
}
