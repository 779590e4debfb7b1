import type { Evidence } from '../model/report.ts';
import { type Alphabet, isBase64 } from '../text/alphabets.ts';
import { isDigestLength } from '../text/digests.ts';
import { UUID } from '../text/patterns.ts';
import { startsAsText } from './is-text.ts';
import { looseBytes } from './loose-bytes.ts';
import { hasLostCase } from './lost-case.ts';
import { hasSignature } from './payload-cost.ts';
import { charactersOf, endingOf, isWhole } from './reading-cost.ts';
import { type Reading, readingsOf } from './readings.ts';
import { findShift } from './shift.ts';
import { typedBits } from './typed-text.ts';
import { EVIDENCE, LEADS, SPACES, weightsOf } from './weights.ts';
import { wordBits } from './word-cost.ts';

/** Whether a text that nothing declares is data. The locator, detection and the workbench's Auto all go by this. */
export interface Verdict {
  /** Absent where it is better explained as words, a number or a name. */
  evidence?: Exclude<Evidence, 'declared'>;
  /** The cost of its start as data. Those of different codecs for one text can be compared. */
  bits: number;
  /** By how many bits that is less than its cost as plain text. */
  lead: number;
  /** Whether an encoder could have written it, layout aside. */
  isWhole: boolean;
  /** Whether its bytes look like anything. */
  isReadable: boolean;
}

/** Whole groups in every codec, and enough to tell. */
const SAMPLE_LENGTH = 160;
/** The fewest characters that count: as a word, as damaged text or a file, and for a shape with and without padding. */
const SHORTEST = { word: 12, damaged: 16, file: 20, padded: 24, broken: 64, unpadded: 88 };
const NARROWEST_WRAP = 4;
/** With fewer bytes, too many words and numbers decode to something readable. */
const FEWEST_READABLE = { plain: 3, flawedHex: 4, flawed: 5 };
/** Names and numbers, with how many characters each is drawn from. */
const IDENTIFIERS = [
  [/^\d+$/, 10],
  [/^(?:[a-z\d_-]+|[A-Z\d_-]+)$/, 38],
  [/^[A-Za-z@.:!]+$/, 52],
] as const;
/** A ruler or a row of a few letters is drawn, not encoded, unless it spells a run of zeros. */
const DRAWN = /^(.)\1*(?:(.)(?:\1|\2)*)?$/;
/** Dense source code is valid Base85 more often than not, but it has calls and indexes. */
const CODE = /\w[([]\w+[,)\]].*\w[([][^([]*[)\]]/;
/** A quarter of Base85 is signs, where an address or a password has one kind at most. */
const TWO_SIGNS = /(\W).*(?!\1)\W/;

/** Judges a text, with its escapes undone, as a value of one codec. `isNamed` says that the caller named the codec. */
export function judge(written: string, alphabet: Alphabet, isNamed = false): Verdict {
  const text = written.trim();
  const all = charactersOf(text, alphabet);
  const isLong = all.length > SAMPLE_LENGTH;
  const [reading] = readingsOf(isLong ? all.slice(0, SAMPLE_LENGTH) : text, alphabet);
  const { bytes, bits, characters } = reading;
  const ending = isLong && reading.ending !== 'invalid' ? endingOf(all, alphabet) : reading.ending;
  const isPadded = !!alphabet.groups && all.endsWith('=');
  const mayBeIdentifier = !isPadded && (!isNamed || isBase64(alphabet));
  const plain = plainBits(isLong ? characters : text, characters, alphabet, mayBeIdentifier);
  const lead = plain - bits + (isPadded && ending === 'exact' ? EVIDENCE.padded : 0);
  const verdict = { bits, lead, isWhole: isWhole(ending), isReadable: reading.meaningful };
  const as = (evidence: Verdict['evidence'] | false) =>
    Object.assign(verdict, { evidence: evidence || undefined });

  // A random token may decode to a few letters by chance, so text must beat that explanation too.
  const overToken =
    lead - Math.max(0, plain - characters.length * alphabet.bitsPerCharacter - EVIDENCE.randomToken);
  const isNumber = /^\d+$/.test(all);
  const isClean = verdict.isWhole && !isNumber && startsAsText(bytes);
  const isDigest = alphabet.codec === 'hex' && isDigestLength(all.length / 2);
  const { rarity, fewestRandomBytes, common } = weightsOf(alphabet.codec);
  if (reading.meaningful && overToken >= EVIDENCE.text * (isClean ? 1 : 2)) return as('content');
  if (all.length >= SHORTEST.file && lead > 0 && !isDigest && hasSignature(bytes)) return as('content');
  if (common && all.length >= SHORTEST.damaged && isDamagedText(reading, alphabet)) return as('content');
  const isZeros =
    alphabet.codec !== 'base32' &&
    common &&
    bytes.length >= fewestRandomBytes &&
    bytes.every((byte) => byte === 0);
  if (!isZeros && (lead <= rarity || (DRAWN.test(characters) && !isPadded))) return verdict;

  const isExact = ending === 'exact';
  const isLaidOut = /[+/\n]/.test(text) && !/[-_]/.test(text) && all.length >= SHORTEST.unpadded;
  const hasShape = isPadded
    ? all.length >= (isExact ? SHORTEST.padded : SHORTEST.unpadded)
    : isExact && isLaidOut;
  if (alphabet.groups && hasShape) return as('shape');
  const isPlain = verdict.isWhole && common && !isNumber && !reading.isUneven;
  const form = isPlain ? 'plain' : alphabet.codec === 'hex' && !isNumber ? 'flawedHex' : 'flawed';
  const isReadable =
    reading.meaningful && (common || verdict.isWhole) && bytes.length >= FEWEST_READABLE[form];
  if (isReadable || (isPadded && isExact)) return as('slight');
  if (ending === 'invalid')
    return as(common && all.length >= SHORTEST[isPadded ? 'damaged' : 'broken'] && 'random');
  const isCode =
    !alphabet.isAlphanumeric && (reading.isUneven || CODE.test(characters) || !TWO_SIGNS.test(characters));
  return as(bytes.length >= fewestRandomBytes && (!isNumber || isDigest || isZeros) && !isCode && 'random');
}

/** The cost of the text if it is not encoded: as words, or as a number or an identifier. */
function plainBits(text: string, characters: string, alphabet: Alphabet, mayBeIdentifier: boolean): number {
  if (UUID.test(text)) return 0;
  const bare = alphabet.groups ? characters.replace(/=+$/, '') : characters;
  const hasGaps = /[ \t]|^\S{1,15}\s/.test(text) || (alphabet.codec === 'hex' && /[:,]/.test(text));
  const kinds = mayBeIdentifier && IDENTIFIERS.find(([pattern]) => pattern.test(bare))?.[1];
  const asIdentifier = kinds ? EVIDENCE.randomToken + bare.length * Math.log2(kinds) : Infinity;
  if (hasGaps) {
    // Line breaks cost data nothing, so they cost words nothing either. No encoder wraps at a few characters.
    const lines = text.split(/\s*[\r\n]\s*/);
    const isNarrow = lines.length > 1 && lines.every(({ length }) => length < NARROWEST_WRAP);
    const asWords = lines.reduce((bits, line) => bits + typedBits(line), 0);
    return isNarrow && alphabet.codec !== 'hex' ? 0 : Math.min(asWords, asIdentifier + 2 * SPACES.stray);
  }
  // Many short words decode to something.
  const isShort = bare.length < SHORTEST.word && bare === characters;
  return Math.min(wordBits(bare, alphabet), asIdentifier) - (isShort ? EVIDENCE.randomToken : 0);
}

/** Text that has lost its capitals, or that reads on after a foreign, lost or added character. */
function isDamagedText({ characters, bytes }: Reading, alphabet: Alphabet): boolean {
  if (isBase64(alphabet) && hasLostCase(characters)) return true;
  const mended = characters.replace(alphabet.foreign, '');
  if (mended === characters) return (findShift(mended, bytes, alphabet)?.lead ?? 0) >= LEADS.againstValid;
  const rest = looseBytes(mended, alphabet);
  return (
    mended.length > characters.length - 3 &&
    (startsAsText(rest) || (findShift(mended, rest, alphabet)?.lead ?? 0) >= LEADS.againstValid)
  );
}
