import { base64, utf8 } from 'sextet';

const WORD = /[\w+/=-]+/g;
/** A word or a name in camel case, the plural of an acronym, or a hex number. */
const ORDINARY = /^(?:[A-Za-z][a-z]+(?:[A-Z][a-z]{2,})*|[A-Z]+s|0x[\dA-F]+)$/;

/** The words of a text, cut at whatever is in neither Base64 alphabet. */
export const wordsOf = (text: string): string[] => text.match(WORD) ?? [];

const mixesCase = (word: string) => /[a-z]/.test(word) && /[A-Z]/.test(word);

function isPadded(word: string): boolean {
  if (/^[\w+/-]{2,}==(?!=)/.test(word)) return true;
  // A setting such as `key=` or `NAME=` ends the same way.
  return /^[\w+/-]+=$/.test(word) && word.length % 4 === 0 && (mixesCase(word) || /\d/.test(word));
}

function decodesToText(word: string): boolean {
  if (word.length < 4 || !mixesCase(word) || ORDINARY.test(word)) return false;
  const { bytes, error } = base64.tryDecode(word, { padding: 'optional', alphabet: 'either' });
  if (error) return false;
  const { text, error: notText } = utf8.tryDecode(bytes);
  // Short words hit on punctuation or a rare letter by chance.
  return !notText && (word.length < 8 ? /^[\w ]+$/ : /^[\P{C}\n]+$/u).test(text);
}

/** Names such as `Base64DecodeOptions` are made of long syllables, and encoded bytes of short ones. */
function looksRandom(word: string): boolean {
  if (word.length < 10 || !mixesCase(word) || ORDINARY.test(word)) return false;
  const syllables = word.match(/[A-Z]?[a-z]+|[A-Z]+(?![a-z])|\d+/g) ?? [];
  const separators = word.match(/[+/_-]/g)?.length ?? 0;
  const meanLength = (word.length - separators) / syllables.length;
  return separators <= word.length / 8 && meanLength < (word.length < 20 ? 2.3 : 3.2);
}

/** The words of `text` that look like Base64: padded, decoding to readable text, or long and random. */
export const base64Literals = (text: string): string[] =>
  wordsOf(text).filter(
    (word) => isPadded(word) || word.split('=').some((part) => decodesToText(part) || looksRandom(part)),
  );
