import { hexDump } from '@sextet/formats';
import { CodecError, type CodecName } from 'sextet';
import { attempt } from '../model/attempt.ts';
import { isNumberList, isPrintedBytes, showsNotation } from '../repair/rules/hex-notation.ts';
import { judge } from '../scoring/evidence.ts';
import { charactersOf, endingOf, isWhole } from '../scoring/reading-cost.ts';
import { EVIDENCE } from '../scoring/weights.ts';
import { dataLead, decodesToText, isWord } from '../scoring/word-cost.ts';
import {
  ALPHABETS,
  type Alphabet,
  alphabetOf,
  BASE64_CODECS,
  hasForeign,
  isBase64,
} from '../text/alphabets.ts';
import { JSON_OPENING } from '../text/patterns.ts';
import type { Settled } from './bounds.ts';
import type { Candidate, Wanted } from './candidate.ts';
import { doubtBetween } from './doubt.ts';
import { isUsualWidth } from './lines.ts';
import { hasPlainLayout } from './plain-value.ts';
import { searchText } from './search.ts';

const HEAD_LENGTH = 4096;
/** A token that may be wrapped or damaged, so that the search would find its parts one by one. It has no words. */
const TOKEN = new RegExp(
  `^\\W{0,8}(?:Bearer )?${JSON_OPENING}[\\w\\s=-]{8,4000}\\.(?:\\s*e\\s*[yw]|\\S*\\.)`,
);
const WORD_OR_TOKEN = /\s(?:[A-Z]?[a-z]+\s|eyJ[\w-]+\.eyJ)|[\w-]{40}\s+[a-z]+\W*$/;

/**
 * The whole text as the one value, where what the caller says or the text's layout settles that. No document reader
 * or score is asked then.
 */
export function wholeValue(text: string, wanted: Wanted): Candidate | undefined {
  const { codec, isSingle } = wanted;
  const whole = { start: 0, end: text.length };
  const alphabet = alphabetOf(codec ?? 'base64');
  if (!alphabet || text.trim() === '') return undefined;
  if (
    isNotation(text, wanted) ||
    isEvenGroups(text, alphabet) ||
    (!codec && isEvenGroups(text, ALPHABETS.hex))
  )
    return whole;
  if (!codec && isBase85(text)) return whole;
  if (text.includes(' ') || text.includes('\t') || hasForeign(text, alphabet)) return undefined;
  const padding = alphabet.groups ? text.indexOf('=') : -1;
  if (padding >= 0 && /[^\s=]/.test(text.slice(padding))) return undefined;
  if (hasPlainLayout(text, alphabet) && !/^[+-]/.test(text)) return whole;

  const isWrapped = /\S[\r\n]+\S/.test(text);
  const ending = endingOf(charactersOf(text, alphabet), alphabet);
  // Lines or a path are valid without padding too often for that to settle anything.
  if (isWrapped || text.startsWith('/') ? ending !== 'exact' : !isWhole(ending)) return undefined;
  if (isWrapped && !isSingle && mayBeList(text, alphabet)) return undefined;
  // After a full line, about one valid text in 10,000 ends in what reads as a word, so this cannot be an error.
  const word = /(?<=\S{32}\r?\n)[A-Za-z]+(?=\s*$)/.exec(text.slice(-128))?.[0] ?? '';
  const kept = { start: 0, end: text.trimEnd().length };
  const rest = text.slice(0, kept.end - word.length).trimEnd();
  if (word && hasPlainLayout(rest, alphabet) && (rest.includes('\n') || isUsualWidth(rest.length)))
    return isWord(alphabet.caseless ? word : word.replace(/^[A-Z]+$/, (all) => all.toLowerCase()), alphabet)
      ? { ...whole, doubt: doubtBetween(text, kept, { start: 0, end: rest.length }, 'kept') }
      : whole;
  return questioned(text, alphabet, searchText(text, { ...wanted, isSingle: true, isClose: true }));
}

/** Whether lines that are valid as one value may as well be one value each. */
function mayBeList(text: string, alphabet: Alphabet): boolean {
  const lines = text.slice(0, HEAD_LENGTH).trim().split(/\s+/);
  const isValue = (line: string) =>
    isWhole(endingOf(line, alphabet)) && (lines.length > 2 || decodesToText(line, alphabet));
  return text.length > HEAD_LENGTH || lines.filter(isValue).length > lines.length / 2;
}

/** No score cuts a text that is valid as it stands, but it may show that a part of it is a word. */
function questioned(text: string, alphabet: Alphabet, found: (Candidate & Settled)[]): Candidate | undefined {
  const whole = { start: 0, end: text.length };
  const kept = { start: 0, end: text.trimEnd().length };
  const [value, second] = found.filter(({ evidence }) => evidence);
  if (!value || second) return whole;
  if (value.declared || value.linePrefixes || value.cutsName) return value;
  const leftOut = [text.slice(0, value.start), text.slice(value.end)].flatMap(
    (part) => part.match(/[^\s/_-]+/g) ?? [],
  );
  if (leftOut.length === 0)
    return {
      ...whole,
      doubt:
        value.doubt?.code === 'ambiguous' && value.doubt.severity === 'warning' ? value.doubt : undefined,
    };
  if (value.codec !== alphabet.codec && value.codec !== 'base64url') return undefined;
  const isSetApart = /[\r\n]/.test(
    text.charAt(value.start - 1) + text.charAt(value.end < kept.end ? value.end : -1),
  );
  const areWords =
    leftOut.every((word) => dataLead(word, alphabet) < EVIDENCE.wordLike) && leftOut.join('').length > 2;
  return areWords
    ? { ...whole, doubt: doubtBetween(text, kept, value, isSetApart ? 'disputed' : 'kept') }
    : whole;
}

/** Whether the text says what it is: Ascii85 in its delimiters, a token, a hex dump, or bytes as programs print them. */
function isNotation(text: string, { codec, isSingle }: Wanted): boolean {
  const head = text.slice(0, HEAD_LENGTH);
  if (codec === 'ascii85' ? head.includes('<~') || text.includes('~>') : !codec && /^\W{0,4}<~/.test(head))
    return true;
  if (isSingle && (!codec || BASE64_CODECS.includes(codec)) && TOKEN.test(head) && !WORD_OR_TOKEN.test(head))
    return true;
  if (codec && codec !== 'hex') return false;
  if (isPrintedBytes(text) || isNumberList(text)) return true;
  const unquoted = head.includes('>') && /^\s*>/.test(head) ? text.replace(/^[> ]+/gm, '') : text;
  const isDump = hexDump.recognize(unquoted) !== undefined;
  if (!isDump && !showsNotation(head) && !(codec && /\\[0-3][0-7]{2}/.test(head))) return false;
  const read = attempt(() => hexDump.read(unquoted));
  // Logs and tables have rows that start with a number too, so a broken dump must have started well.
  return (
    !(read instanceof CodecError) ||
    (isDump && (!!codec || (!!isSingle && unquoted.lastIndexOf('\n', read.offset) > 32)))
  );
}

/** Whether the text is only groups of one width, with nothing at either end that is spelled as a word. */
function isEvenGroups(text: string, alphabet: Alphabet): boolean {
  const isHex = alphabet.codec === 'hex';
  const groupsOf = (part: string) => part.trim().split(isHex ? /[\s:,;-]+/ : /\s+/);
  const head = text.slice(0, HEAD_LENGTH);
  if (!(isHex ? /[\da-f][ :,;-]+[\da-f]/i : /\S[ \t]+\S/).test(head)) return false;
  const [first = '', ...others] = groupsOf(head);
  const isByte = (group: string) => isHex && group.length <= 2 && first.length <= 2;
  const isEven = (group: string) =>
    (group.length === first.length || isByte(group)) && !hasForeign(group, alphabet);
  if (![first, ...others.slice(0, -1)].every(isEven) || isWord(first, alphabet)) return false;

  const groups = groupsOf(text);
  const last = groups.pop() ?? '';
  const areEnough =
    groups.length > 1 ||
    isByte(last) ||
    (isUsualWidth(first.length) &&
      last.length % 4 === 0 &&
      !/^(?:[a-z]+|\d+)$/.test(last) &&
      (!isHex || last.length > 8));
  const endsWell =
    (last.length <= first.length || isByte(last)) && !hasForeign(last, alphabet) && !isWord(last, alphabet);
  const areValues = groups.length < 8 && groups.every((group) => group.endsWith('='));
  return areEnough && endsWell && !areValues && groups.every(isEven);
}

/** Base85 has most punctuation in its alphabet, so a search would take it for code with tokens in it. */
function isBase85(text: string): boolean {
  const head = text.slice(0, HEAD_LENGTH);
  if (/[ \t]/.test(head) || !/[^\w\s+/=-]/.test(head)) return false;
  const fits = (codec: CodecName & Alphabet['codec']) =>
    !hasForeign(head, ALPHABETS[codec]) &&
    head.replace(/[\w\s+/=%-]/g, '').length > head.length / 8 &&
    judge(head.slice(0, 2000), ALPHABETS[codec]).evidence;
  return !!(fits('ascii85') || fits('z85'));
}

/** The value of a text that is only a name and its value, for when nothing in it looks like data. */
export function namedValue(text: string, alphabet: Alphabet): Candidate | undefined {
  const [, name = '', value = ''] =
    /^(\s*(?:export )?["']?[A-Za-z_][^\s:=]{0,80} ?[:=] *["']?)([^\s"']+)["']?[,;]?\s*$/.exec(
      text.slice(0, HEAD_LENGTH),
    ) ?? [];
  const characters = charactersOf(value, alphabet);
  const isValid =
    characters !== '' && !hasForeign(characters, alphabet) && isWhole(endingOf(characters, alphabet));
  return isValid && text.length <= HEAD_LENGTH
    ? { start: name.length, end: name.length + value.length }
    : undefined;
}

/** Whether a text is one whole value once its foreign characters are dropped. */
export function isOnlyGarbled(text: string, alphabet: Alphabet): boolean {
  const data = text.replace(alphabet.foreign, '').replace(/[\r\n]+/g, '');
  const isExact = (bare: string) => !/[ \t]|=[^=]/.test(bare) && endingOf(bare, alphabet) === 'exact';
  return isExact(data) || (isBase64(alphabet) && isExact(data.replace(/[-_]/g, '')));
}

const PADDED_PIECES = /^\s*(?![A-Za-z_]+=[^=])(?:(?:[\w+/-]{4})*(?:[\w+/-]{2}==|[\w+/-]{3}=)\s*){2,}$/;
const BROKEN_LINES = /^\s*(?:<\w+[^<>]*>\s*)*[\w+/]{16,100}<br ?\/?>\s*[\w+/]{2}/i;

/**
 * Whether a document's reader would mistake a value's own padding or line breaks for syntax: `aGk=aGk=` and a wrapped
 * value for settings, or `<br>` for the end of a text.
 */
export function isOnlyData(text: string, { codec, isSingle }: Wanted): boolean {
  const head = text.slice(0, HEAD_LENGTH);
  if (codec && alphabetOf(codec)?.isAlphanumeric === false) return /^\s*\w+=\S+$/.test(head.trimEnd());
  if (BROKEN_LINES.test(head) && judge(head.replace(/<[^<>]*>/g, '\n'), ALPHABETS.base64).evidence)
    return true;
  const isOneAssignment = /^\s*[\w+/-]{1,80}=[\w+/=\s-]*$/.test(head) && !/\n\w+=[^=\s]/.test(head);
  return (
    (isOneAssignment && (isSingle || /=[\w+/]{56,}\r?\n/.test(head))) ||
    (head === text && PADDED_PIECES.test(head))
  );
}
