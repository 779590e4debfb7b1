import type { Evidence } from '../model/report.ts';
import { type Alphabet, isBase64 } from '../text/alphabets.ts';
import { isDigestLength } from '../text/digests.ts';
import { UUID } from '../text/patterns.ts';
import { startsAsText } from './is-text.ts';
import { hasLostCase } from './lost-case.ts';
import { hasSignature } from './payload-cost.ts';
import { charactersOf, endingOf, isWhole, readingCost } from './reading-cost.ts';
import { findShift } from './shift.ts';
import { typedBits } from './typed-text.ts';
import { ENDINGS, EVIDENCE, FLAWS, LEADS, weightsOf } from './weights.ts';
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
/** The fewest characters that count in a document: for a file, for a padded key or IV, and with no padding. */
const SHORTEST = { file: 20, padded: 24, unpadded: 88 };
/** With fewer bytes, too many words decode to something readable. */
const FEWEST_READABLE = { padded: 1, plain: 3, flawed: 5 };
/** A token of random letters and digits is mostly not valid Base64, and need not be. */
const SHORTEST_DAMAGED = { padded: 16, unpadded: 64 };
/** A ruler or a row of a few letters is drawn, not encoded. */
const FEWEST_KINDS = { whole: 3, damaged: 8 };
const ZEROS = { base64: /^A+=*$/, hex: /^0+$/ } as Partial<Record<Alphabet['codec'], RegExp>>;

/** Judges a text as a value of one codec. Escapes must have been undone. Where the caller has named the codec, an
 * identifier that fits it is taken to be in it. */
export function judge(written: string, alphabet: Alphabet, isNamed = false): Verdict {
  const text = written.trim();
  const asLayout = weigh(text, alphabet, false, isNamed);
  const asPlusSigns = isBase64(alphabet) && /\S \S/.test(text) && weigh(text, alphabet, true, isNamed);
  return asPlusSigns && asPlusSigns.lead > asLayout.lead ? asPlusSigns : asLayout;
}

function weigh(text: string, alphabet: Alphabet, asPlusSigns: boolean, isNamed: boolean): Verdict {
  const characters = charactersOf(text, alphabet, asPlusSigns);
  const sample = characters.slice(0, SAMPLE_LENGTH);
  const cost = readingCost(sample, alphabet);
  const isLong = sample !== characters;
  const ending = isLong && cost.ending !== 'invalid' ? endingOf(characters, alphabet) : cost.ending;
  const isPadded = !!alphabet.groups && characters.endsWith('=');
  const spaces = asPlusSigns || alphabet.codec === 'hex' ? 0 : strayGaps(text);
  const bits = cost.bits + spaces * FLAWS.straySpace + (asPlusSigns ? FLAWS.lostPlusSigns : 0);
  const plain = plainBits(text, sample, alphabet, !isPadded && !(isNamed && !isBase64(alphabet)));
  const lead = plain - bits + (isPadded && ending === 'exact' ? EVIDENCE.padded : 0);
  const verdict = { bits, lead, isWhole: isWhole(ending), isReadable: cost.meaningful };

  // A random token may decode to a few letters by chance, so text must beat that explanation too.
  const asToken = sample.length * alphabet.bitsPerCharacter + EVIDENCE.randomToken;
  const { bytes } = cost;
  const { rarity, fewestRandomBytes, common } = weightsOf(alphabet.codec);
  const isClearText =
    cost.meaningful &&
    lead - Math.max(0, plain - asToken) >= EVIDENCE.text * (verdict.isWhole && startsAsText(bytes) ? 1 : 2);
  const isDigest = alphabet.codec === 'hex' && isDigestLength(characters.length / 2);
  const isFile =
    characters.length >= SHORTEST.file &&
    lead > 0 &&
    (isCompressed(bytes) || (!isDigest && hasSignature(bytes)));
  if (
    isClearText ||
    isFile ||
    (common && characters.length >= SHORTEST_DAMAGED.padded && isDamagedText(sample, bytes, alphabet))
  )
    return { ...verdict, evidence: 'content' };

  const isNumber = /^\d+$/.test(sample);
  const isValid = ending !== 'invalid';
  const kinds = new Set(sample).size;
  const isZeros = bytes.length >= fewestRandomBytes && ZEROS[alphabet.codec]?.test(sample);
  if (!isZeros && (lead <= rarity || (kinds === 1 && !isPadded))) return verdict;
  const fewest = !isValid || !common || isNumber || spaces > 0 ? 'flawed' : isPadded ? 'padded' : 'plain';
  const isReadable = cost.meaningful && bytes.length >= FEWEST_READABLE[fewest];
  if (
    !isReadable &&
    !isZeros &&
    !(isValid && isPadded) &&
    kinds < FEWEST_KINDS[isValid ? 'whole' : 'damaged']
  )
    return verdict;

  if (hasShape(text, characters, alphabet, ending === 'exact')) return { ...verdict, evidence: 'shape' };
  if (isReadable || (isPadded && ENDINGS[ending] <= ENDINGS.unusedBits))
    return { ...verdict, evidence: 'slight' };
  const isRandom = isValid
    ? (bytes.length >= fewestRandomBytes || HEX_PAIRS.test(text)) && (!isNumber || isDigest || isZeros)
    : common && characters.length >= SHORTEST_DAMAGED[isPadded ? 'padded' : 'unpadded'];
  return isRandom && !(alphabet.bitsPerCharacter > 6 && (spaces > 0 || looksLikeCode(sample)))
    ? { ...verdict, evidence: 'random' }
    : verdict;
}

const HEX_PAIRS = /^(?:(?:0x)?[\da-f]{2}[\s:,]+){3}/i;

const isCompressed = (bytes: Uint8Array) => bytes[0] === 0x78 && (0x7800 + (bytes[1] ?? 0)) % 31 === 0;

/** The spaces inside lines, unless they stand between even groups. */
function strayGaps(text: string): number {
  const groups = text
    .slice(0, SAMPLE_LENGTH)
    .split(/[ \t]+/)
    .slice(0, -1);
  const isEven = groups.length > 1 && groups.every(({ length }) => length === groups[0]?.length);
  return isEven ? 1 : groups.filter((group) => !/\n$/.test(group)).length;
}

/** The cost of the text if it is not encoded: as words, or as a number or an identifier. */
function plainBits(text: string, sample: string, alphabet: Alphabet, mayBeIdentifier: boolean): number {
  if (UUID.test(text)) return 0;
  const bare = alphabet.groups ? sample.replace(/=+$/, '') : sample;
  const hasGaps = /\S[ \t:,]+\S|^\S{1,15}\s/.test(text.slice(0, SAMPLE_LENGTH));
  const start = text.slice(0, SAMPLE_LENGTH);
  const asWords = hasGaps
    ? (typedBits(start) * sample.length) / Math.max(1, charactersOf(start, alphabet).length)
    : wordBits(bare, alphabet);
  const kinds = /^\d+$/.test(bare)
    ? 10
    : /^(?:[a-z\d_-]+|[A-Z\d_-]+)$/.test(bare)
      ? 38
      : /^[A-Za-z]+$/.test(bare)
        ? 52
        : 0;
  const asIdentifier =
    kinds && mayBeIdentifier
      ? EVIDENCE.randomToken + bare.length * Math.log2(kinds) + (hasGaps ? 2 * FLAWS.straySpace : 0)
      : Infinity;
  // Many short words decode to something.
  const isShort = sample.length < 12 && bare === sample && !hasGaps;
  return Math.min(asWords, asIdentifier) - (isShort ? EVIDENCE.randomToken : 0);
}

/** Text that has lost its capitals, or that reads on after a foreign, lost or added character. */
function isDamagedText(sample: string, bytes: Uint8Array, alphabet: Alphabet): boolean {
  if (isBase64(alphabet) && hasLostCase(sample)) return true;
  const [foreign, ...more] = sample.match(alphabet.foreign) ?? [];
  if (more.length > 2) return false;
  const mended = foreign ? sample.replace(alphabet.foreign, '') : sample;
  const cost = foreign ? readingCost(mended, alphabet) : undefined;
  if (
    cost &&
    startsAsText(cost.bytes) &&
    cost.bits + LEADS.againstValid < mended.length * alphabet.bitsPerCharacter
  )
    return true;
  return (findShift(mended, cost?.bytes ?? bytes, alphabet)?.lead ?? 0) >= LEADS.againstValid;
}

function hasShape(text: string, characters: string, alphabet: Alphabet, isExact: boolean): boolean {
  const { length } = characters;
  if (!alphabet.groups) return false;
  if (characters.endsWith('=')) return length >= (isExact ? SHORTEST.padded : SHORTEST.unpadded);
  if (isExact && /^(?:\w{4} ){4}|^(?:\w{8} ){2}/.test(text)) return true;
  const isStandard = /[+/]/.test(characters) && !/[-_]/.test(characters);
  return isExact && length >= SHORTEST.unpadded && (isStandard || text.includes('\n'));
}

/** Dense source code is valid Base85 more often than not, but its brackets come in pairs. */
function looksLikeCode(sample: string): boolean {
  let brackets = sample.replace(/[^()[\]]/g, '');
  const count = brackets.length;
  while (/\(\)|\[\]/.test(brackets)) brackets = brackets.replace(/\(\)|\[\]/g, '');
  return count >= 4 && brackets.length <= count / 6;
}
