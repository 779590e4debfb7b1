import type { AlphabetCodecName } from 'sextet';
import { isZlib } from '../compression/containers.ts';
import type { FindingCode } from '../model/finding-codes.ts';
import type { RepairedText } from '../repair/pipeline.ts';
import type { PayloadCost } from '../scoring/payload-cost.ts';
import { typedBits } from '../scoring/typed-text.ts';
import { CODEC_WEIGHTS, DETECTION } from '../scoring/weights.ts';
import { wordBits } from '../scoring/word-cost.ts';
import type { Alphabet } from '../text/alphabets.ts';

/** What one codec made of a text. */
export interface CodecTrial {
  alphabet: Alphabet;
  repaired: RepairedText;
  /** The characters alone. */
  bare: string;
  payload: PayloadCost;
  /** Whether it was read without an error. */
  valid: boolean;
}

export const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i;

const weightsOf = ({ codec }: Alphabet) => CODEC_WEIGHTS[codec === 'base64url' ? 'base64' : codec];
export const isCommon = (alphabet: Alphabet) => weightsOf(alphabet).common === true;
const ZERO_SYMBOL: Partial<Record<AlphabetCodecName, string>> = { base64: 'A', hex: '0' };
const DIGEST_LENGTHS = [32, 40, 64];

/** The cost of the text if it is not encoded: as words, or as a number or random identifier. */
export function plainBits({ bare, repaired, alphabet }: CodecTrial): number {
  const spaced = repaired.body.trim();
  if (UUID.test(spaced)) return 0;
  const gaps = spaced.match(/\s+/g)?.length ?? 0;
  const asIdentifier = identifierBits(bare) + (spaced.includes(' ') ? DETECTION.groupedIdentifier : 0);
  const bits = Math.min(
    wordBits(bare, alphabet),
    gaps ? typedBits(spaced) - 2 * gaps : Infinity,
    asIdentifier,
  );
  return bare.length < 12 && !bare.endsWith('=') && gaps === 0 ? bits - DETECTION.shortValueLead : bits;
}

function identifierBits(bare: string): number {
  if (/^\d+$/.test(bare)) return 2 + Math.log2(10) * bare.length;
  if (/^(?:[a-z\d_-]+|[A-Z\d_-]+)$/.test(bare)) return 6 + Math.log2(38) * bare.length;
  return /^[A-Za-z]+$/.test(bare) ? 10 + Math.log2(52) * bare.length : Infinity;
}

/** Bytes in hex with spaces or colons. The last may have lost a digit. */
export const HEX_PAIRS = /^\s*(?:[\da-f]{2}[\s:]+){3,}[\da-f]{1,2}\s*$/i;

const isPadded = ({ alphabet, bare }: CodecTrial) => alphabet.groups !== undefined && bare.endsWith('=');

/** Whether there is enough to go on. A reading must also cost less than plain text. */
export function isWorthDecoding(trial: CodecTrial): boolean {
  const { alphabet, repaired, bare, payload, valid } = trial;
  const { length } = repaired.bytes;
  const has = (code: FindingCode) => repaired.findings.some((finding) => finding.code === code);
  const isNumber = /^\d+$/.test(bare);
  const usual = valid && isCommon(alphabet) && !isNumber && !has('whitespace');
  if (has('delimiters')) return true;
  if (
    alphabet.codec === 'hex' &&
    !isNumber &&
    (HEX_PAIRS.test(repaired.body) || (payload.meaningful && length >= 4))
  )
    return true;
  if (
    alphabet.caseless &&
    !payload.meaningful &&
    /[a-z]/.test(bare) &&
    /[A-Z]/.test(bare) &&
    repaired.place.offset > 0
  )
    return false;
  // A ruler or a row of one letter is drawn, not encoded, unless it spells a run of zeros.
  const variety = new Set(bare).size;
  if (variety === 1) return length >= 12 && bare[0] === ZERO_SYMBOL[alphabet.codec];
  if (payload.meaningful && length >= (!usual ? 5 : isPadded(trial) ? 1 : 3)) return true;
  if (variety <= (valid ? 2 : 7) && !(valid && isPadded(trial))) return false;
  // A token of random letters and digits is mostly not valid Base64, and need not be.
  if (!valid) return bare.length >= (isPadded(trial) ? 16 : 64) && isCommon(alphabet);
  if (isPadded(trial) && !has('excess-padding')) return true;
  if (isNumber && !DIGEST_LENGTHS.includes(bare.length)) return false;
  if (alphabet.bitsPerCharacter > 6 && (has('whitespace') || looksLikeCode(bare))) return false;
  return length >= weightsOf(alphabet).fewestRandomBytes;
}

/** Dense source code is valid Base85 more often than not, but its brackets come in pairs. */
function looksLikeCode(bare: string): boolean {
  let brackets = bare.slice(0, 256).replace(/[^()[\]]/g, '');
  const count = brackets.length;
  while (/\(\)|\[\]/.test(brackets)) brackets = brackets.replace(/\(\)|\[\]/g, '');
  return count >= 4 && brackets.length <= count / 6;
}

/** A decoded key or password may be any run of letters. It takes a telling payload, padding or great length. */
export function isWorthGoingDeeper(trial: CodecTrial): boolean {
  const { repaired, bare, payload, valid } = trial;
  const { length } = repaired.bytes;
  if (!valid) return false;
  if (payload.meaningful) return length >= (isPadded(trial) ? 2 : 6);
  return isPadded(trial)
    ? length >= 12
    : bare.length > 128 || (repaired.bytes[0] === 0x78 && isZlib(repaired.bytes));
}

/** Nearly every word is valid Base58, so that is worth a mention only for a long one. */
export function isFamiliar({ alphabet, repaired, bare }: CodecTrial): boolean {
  return repaired.bytes.length > 0 && (alphabet.codec === 'base58' ? bare.length >= 20 : isCommon(alphabet));
}
