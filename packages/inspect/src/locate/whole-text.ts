// What is settled about a text as a whole, before any document reader or score is asked.
import { hexDump } from '@sextet/formats';
import { CodecError } from 'sextet';
import { attempt } from '../model/attempt.ts';
import { isNumberList, isPrintedBytes, showsNotation } from '../repair/rules/hex-notation.ts';
import { charactersOf, endingOf, isWhole } from '../scoring/reading-cost.ts';
import { EVIDENCE } from '../scoring/weights.ts';
import { dataLead, isWord } from '../scoring/word-cost.ts';
import { ALPHABETS, type Alphabet, alphabetOf, BASE64_CODECS, hasForeign } from '../text/alphabets.ts';
import { JSON_OPENING } from '../text/patterns.ts';
import type { Candidate, Wanted } from './candidate.ts';
import { doubtBetween } from './doubt.ts';
import { hasPlainLayout } from './plain-value.ts';
import { searchText } from './search.ts';

const HEAD_LENGTH = 4096;
/** A token that may be wrapped or damaged, so that the search would find its parts one by one. It has no words. */
const TOKEN = new RegExp(
  `^\\W{0,8}(?:Bearer )?${JSON_OPENING}[\\w\\s=-]{8,4000}\\.(?:\\s*e\\s*[yw]|\\S*\\.)`,
);
const WORD_OR_TOKEN = /\s(?:[A-Z]?[a-z]+\s|eyJ[\w-]+\.eyJ)|[\w-]{40}\s+[a-z]+\W*$/;
/** One line may have a usual width by chance, so what follows it may be a word. */
const LINE_AND_A_BIT = /^\S{1,100}\r?\n[^\s=]{1,15}\s*$/;
/** Too few to make a block, so that the first would be taken for a name. */
const FEW_PAIRS = /^\s*[\da-f]{2}(?:[ :,-]+[\da-f]{1,2}){1,3}\s*$/i;
/** A one-time key as it is shown for typing. Some of its groups spell words by chance. */
const SMALL_GROUPS = /^\s*(?=.{0,100}\d)(?:[a-z\d]{4} ){3,16}[a-z\d]{1,4}\s*$/;
/** A name that is glued to a shorter text could well be data. */
const SHORTEST_AFTER_NAME = 16;

/** The whole text as the one value, where it says what it is or is valid as it stands. */
export function wholeValue(text: string, wanted: Wanted): Candidate | undefined {
  const whole = { start: 0, end: text.length };
  const alphabet = alphabetOf(wanted.codec ?? 'base64');
  if (!alphabet || text.trim() === '') return undefined;
  if (isNotation(text, wanted)) return whole;
  const padding = alphabet.groups ? text.indexOf('=') : -1;
  const hasPieces = padding >= 0 && /[^\s=]/.test(text.slice(padding));
  if (text.includes(' ') || text.includes('\t') || hasPieces || hasForeign(text, alphabet)) return undefined;
  const isPlain = hasPlainLayout(text, alphabet) && !/^[+-]/.test(text);
  if (isPlain && !LINE_AND_A_BIT.test(text)) return whole;

  // Lines or a path are valid without padding too often for that to settle anything.
  const isWrapped = /\S[\r\n]+\S/.test(text);
  const ending = endingOf(charactersOf(text, alphabet), alphabet);
  if (isPlain && ending === 'exact') return whole;
  if (isWrapped || text.startsWith('/') ? ending !== 'exact' : !isWhole(ending)) return undefined;
  const found = searchText(text, { ...wanted, isClose: true }).filter(({ evidence }) => evidence);
  const [value, second] = found;
  const isList =
    second && !wanted.isSingle && (found.length > 2 || found.every(({ evidence }) => evidence === 'content'));
  const isOtherCodec =
    !wanted.codec && value && value.start > 0 && !BASE64_CODECS.includes(value.codec ?? 'base64');
  const isAfterName =
    value?.evidence === 'content' &&
    /[-_]/.test(text.charAt(value.start - 1)) &&
    value.end - value.start >= SHORTEST_AFTER_NAME;
  if (isList || isOtherCodec || isAfterName || value?.declared || value?.linePrefixes) return undefined;
  return { ...whole, doubt: questionWords(text.trimEnd(), alphabet, second ? undefined : value) };
}

/** No score cuts a text that is valid as it stands, but it may show that a part of it is a word. */
function questionWords(text: string, alphabet: Alphabet, value: Candidate | undefined) {
  const whole = { start: 0, end: text.length };
  const [, gap = '', last = ''] = /\S{12}([\r\n]+)([A-Za-z]+)$/.exec(text.slice(-128)) ?? [];
  const rest = { start: 0, end: text.length - last.length - gap.length };
  // After a full line, about one valid text in 10,000 ends in what reads as a word, so that cannot be an error.
  if (isWord(alphabet.caseless ? last : last.replace(/^[A-Z]+$/, (all) => all.toLowerCase()), alphabet))
    return doubtBetween(text, whole, rest, /\n\s*\n/.test(gap) ? 'disputed' : 'kept');
  const words = text.slice(0, value?.start ?? 0).match(/[^\s/_-]+/g) ?? [];
  if (
    !value ||
    words.join('').length < 3 ||
    words.some((word) => dataLead(word, alphabet) > EVIDENCE.wordLike)
  )
    return undefined;
  return doubtBetween(
    text,
    whole,
    { ...whole, start: value.start },
    /\s/.test(text.charAt(value.start - 1)) ? 'disputed' : 'kept',
  );
}

/** Whether the text says what it is: Base85, a token, a hex dump, or bytes as programs print them. */
function isNotation(text: string, { codec, isSingle }: Wanted): boolean {
  const head = text.slice(0, HEAD_LENGTH);
  if (codec === 'ascii85' ? head.includes('<~') || text.includes('~>') : !codec && isBase85(head))
    return true;
  if (isSingle && BASE64_CODECS.includes(codec ?? 'base64') && TOKEN.test(head) && !WORD_OR_TOKEN.test(head))
    return true;
  if (codec && codec !== 'hex') return !!alphabetOf(codec)?.caseless && SMALL_GROUPS.test(text);
  if (isPrintedBytes(text) || isNumberList(text) || (codec && FEW_PAIRS.test(text))) return true;
  const unquoted = /^\s*>/.test(head) ? text.replace(/^[> ]+/gm, '') : text;
  const isDump = hexDump.recognize(unquoted) !== undefined;
  if (!isDump && !showsNotation(head) && !(codec && /\\[0-3][0-7]{2}/.test(head))) return false;
  const read = attempt(() => hexDump.read(unquoted));
  // Logs and tables have rows that start with a number too, so a broken dump must have started well.
  return (
    !(read instanceof CodecError) ||
    (isDump && (!!codec || (!!isSingle && unquoted.lastIndexOf('\n', read.offset) > 32)))
  );
}

/** Base85 has most punctuation in its alphabet, so a search would take it for code with values in it. */
function isBase85(head: string): boolean {
  const isDense =
    head.length > 256 && !head.includes(' ') && head.replace(/[\w\s+/=%-]/g, '').length > head.length / 8;
  const fits = (alphabet: Alphabet) =>
    !hasForeign(head, alphabet) && dataLead(head, alphabet) > EVIDENCE.data;
  return /^\W{0,4}<~/.test(head) || (isDense && [ALPHABETS.ascii85, ALPHABETS.z85].some(fits));
}

/** Whether a document's reader would take a value's own padding or line breaks for the syntax of settings or HTML. */
export function isOnlyData(text: string, { codec, isSingle }: Wanted): boolean {
  const head = text.slice(0, HEAD_LENGTH);
  if (codec && alphabetOf(codec)?.isAlphanumeric === false) return /^\s*\w+=\S+\s*$/.test(head);
  if (/^\s*(?:<\w[^<>]*>\s*)*[\w+/]{56,100}<br ?\/?>\s*[\w+/]{2}/i.test(head)) return true;
  const name = /^\s*([\w+/-]{1,80}=)[\w+/=\s-]*$/.exec(head)?.[1];
  if (!name || /\n\w+=[^=\s]/.test(head)) return false;
  const isPiece = name.length % 4 === 0 && dataLead(name, ALPHABETS.base64) > EVIDENCE.wordLike;
  return !!isSingle || isPiece || /=[\w+/]{56,}\r?\n/.test(head);
}
