/**
 * What one real decoder makes of a text: the Base64 that it goes on to read, or a refusal.
 * A model only picks the characters. Turning them into bytes is the same for all.
 */
export type Model = (text: string) => { characters: string } | 'refuses' | 'unknown';

/** Whether a count of `=` is acceptable where `due` of them would complete the last group. */
const PADDING = {
  required: (count, due) => count === due,
  forbidden: (count) => count === 0,
  optional: (count, due) => count === due || count === 0,
  partial: (count, due) => count <= due,
  'any-after-whole-group': (count, due) => count === due || due === 0,
} satisfies Record<string, (count: number, due: number) => boolean>;

interface Grammar {
  padding: keyof typeof PADDING;
  /** Characters that may stand anywhere. */
  skips?: RegExp;
  refusesTrailingBits?: boolean;
}

const INVALID = /[^A-Za-z0-9+/=]+/g;

/** By the length of the last group, the final characters whose unused bits are all zero. */
const CLEAN_ENDINGS: Record<number, string> = { 2: 'AQgw', 3: 'AEIMQUYcgkosw048' };

function splitAt(text: string, pattern: RegExp): [before: string, from: string] {
  const index = text.search(pattern);
  return index < 0 ? [text, ''] : [text.slice(0, index), text.slice(index)];
}

/** Most decoders read characters, then padding, then the end. They differ in only three ways. */
export function regular({ padding, skips, refusesTrailingBits }: Grammar): Model {
  return (text) => {
    const [characters, rest] = splitAt(skips ? text.replace(skips, '') : text, /[^A-Za-z0-9+/]/);
    const partial = characters.length % 4;
    if (partial === 1 || /[^=]/.test(rest) || (rest && !characters)) return 'refuses';
    if (!PADDING[padding](rest.length, (4 - partial) % 4)) return 'refuses';
    const dirty = CLEAN_ENDINGS[partial]?.includes(characters.slice(-1)) === false;
    return refusesTrailingBits && dirty ? 'refuses' : { characters };
  };
}

/** Skips invalid characters, but not between two `=`, and takes no character after the padding. */
export const javaMime: Model = (text) => {
  const [head, rest] = splitAt(text, /=/);
  const characters = head.replace(INVALID, '');
  const partial = characters.length % 4;
  if (partial === 1 || /[A-Za-z0-9+/]/.test(rest)) return 'refuses';
  if (rest && (partial === 0 || (partial === 2 && !rest.startsWith('==')))) return 'refuses';
  return { characters };
};

/**
 * Skips invalid characters and any `=` that completes no group. Stops at the first that does.
 * Python 3.14.8 and 3.15.1 read on instead, so the label names the exact version.
 */
export const pythonLenient: Model = (text) => {
  let characters = '';
  for (const [, run = '', padding = ''] of text.replace(INVALID, '').matchAll(/([^=]+)(=*)/g)) {
    characters += run;
    const partial = characters.length % 4;
    if (partial >= 2 && partial + padding.length >= 4) return { characters };
  }
  return characters.length % 4 === 0 ? { characters } : 'refuses';
};

/** Never refuses: takes both alphabets, skips the rest, stops at `=` and drops a lone last character. */
export const nodeBuffer: Model = (text) => {
  const [head] = splitAt(text, /=/);
  // Node 20 reads only a character's low byte, so U+0141 is "A". Node 26 skips the character.
  for (const [unit] of head.matchAll(/[\u0100-\uffff]/g)) {
    if (/[\w+/=-]/.test(String.fromCharCode(unit.charCodeAt(0) & 0xff))) return 'unknown';
  }
  const characters = head.replace(/[^\w+/-]+/g, '');
  return { characters: characters.length % 4 === 1 ? characters.slice(0, -1) : characters };
};

/** Skips LF only, and reads on after a padded group, so joined files decode. */
export const gnu: Model = (text) => {
  const characters = text.replaceAll('\n', '');
  if (characters.length % 4 !== 0 || characters.search(INVALID) >= 0) return 'refuses';
  for (const { index, 0: padding } of characters.matchAll(/=+/g)) {
    if (padding.length > 2 || (index + padding.length) % 4 !== 0) return 'refuses';
  }
  return { characters };
};
