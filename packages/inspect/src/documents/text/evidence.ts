import { isGzip, isZlib } from '../../compression/containers.ts';
import { LITERAL_SEAM } from '../../repair/bounds/gaps.ts';
import { hasLostCase } from '../../scoring/lost-case.ts';
import { hasSignature, payloadCost } from '../../scoring/payload-cost.ts';
import { endingOf } from '../../scoring/reading-cost.ts';
import { decodesAsText, looseBytes } from '../../scoring/text-probe.ts';
import { EVIDENCE } from '../../scoring/weights.ts';
import { wordBits } from '../../scoring/word-cost.ts';
import type { Alphabet } from '../../text/alphabets.ts';
import type { Evidence } from './text-value.ts';

const SAMPLE_LENGTH = 160;
/** The characters of 16 bytes, the shortest key or IV. */
const SHORTEST_PADDED = 24;
/** Where no padding is needed, only length tells data from a long key. This is 64 bytes. */
const SHORTEST_UNPADDED = 88;
const SHORTEST_TOKEN = 16;
const SHORTEST_FILE = 20;
const DIGEST_LENGTHS = [32, 40, 56, 64, 96, 128];

/** Judges a stretch that nothing declares. Undefined where it is better explained as words. */
export function evidenceFor(written: string, alphabet: Alphabet): Evidence | undefined {
  const bare =
    alphabet.codec === 'hex'
      ? written.replace(/0x|[\s:,-]/gi, '')
      : written.replace(LITERAL_SEAM, '').replace(/\s*\n\s*/g, '');
  const sample = bare.slice(0, SAMPLE_LENGTH).replace(/=+$/, '');
  const intact = sample.slice(0, sample.search(/[^\w+/-]|$/));
  const ending = endingOf(bare, alphabet);
  const isPadded = ending === 'exact' && bare.endsWith('=');
  const asWords = wordBits(intact, alphabet);
  const asRandom = intact.length * alphabet.bitsPerCharacter;
  const { bytes } = looseBytes(intact, alphabet);

  if (decodesAsText(intact, 0, intact.length, alphabet)) {
    const lead = Math.min(asWords, asRandom + EVIDENCE.randomToken) - payloadCost(bytes).bits;
    const isWhole = intact.length === sample.length && ending !== 'invalid' && ending !== 'wrongPadding';
    if (lead + (isPadded ? EVIDENCE.padded : 0) >= EVIDENCE.text * (isWhole ? 1 : 2)) return 'content';
  }
  const isDigest = alphabet.codec === 'hex' && DIGEST_LENGTHS.includes(bare.length);
  const isCompressed = isGzip(bytes) || (bytes[0] === 0x78 && isZlib(bytes));
  if (bare.length >= SHORTEST_FILE && (isCompressed || (!isDigest && hasSignature(bytes)))) return 'content';

  const spaced = sample.replaceAll(' ', '+');
  if (sample.length < SHORTEST_TOKEN && !(isPadded && sample.length > 8)) return undefined;
  if (alphabet.codec === 'hex') return 'none';
  if (wordBits(spaced, alphabet) < spaced.length * alphabet.bitsPerCharacter) return undefined;
  if (alphabet.bitsPerCharacter === 6 && hasLostCase(sample)) return 'content';
  // Text that was damaged near its start.
  const resumes = (skip: number) =>
    decodesAsText(sample, intact.length + skip, intact.length + skip + 24, alphabet);
  if ([1, 2, 3, 4].some(resumes)) return 'content';
  const isIntact = intact.length === sample.length;
  if (bare.length >= (isIntact ? SHORTEST_PADDED : SHORTEST_UNPADDED) && isPadded) return 'shape';
  const isStandard = /[+/]/.test(bare) && !/[-_]/.test(bare);
  const isLong = bare.length >= SHORTEST_UNPADDED && (isStandard || written.includes('\n'));
  return isLong && (ending === 'exact' || bare.endsWith('=')) ? 'shape' : 'none';
}
