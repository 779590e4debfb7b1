import type { AlphabetCodecName } from 'sextet';
import type { DecodedLayer, DetectionContext } from '../model/decoded-layer.ts';
import type { Finding } from '../model/finding.ts';
import type { FindingCode } from '../model/finding-codes.ts';
import { type RepairedText, repairText } from '../repair/pipeline.ts';
import { isNumberList } from '../repair/rules/hex-notation.ts';
import type { RepairSettings } from '../repair/rules/rule.ts';
import { payloadCost } from '../scoring/payload-cost.ts';
import { typedBits } from '../scoring/typed-text.ts';
import { CODEC_WEIGHTS, DETECTION, REPAIRS } from '../scoring/weights.ts';
import { dataLead } from '../scoring/word-cost.ts';
import { ALPHABETS, type Alphabet, hasForeign } from '../text/alphabets.ts';
import type { Candidate } from './candidate.ts';
import {
  type CodecTrial,
  HEX_PAIRS,
  isCommon,
  isFamiliar,
  isWorthDecoding,
  isWorthGoingDeeper,
  plainBits,
  UUID,
} from './evidence.ts';
import { toLayer } from './wrapper-layers.ts';

const WEIGHED_CODECS = Object.keys(CODEC_WEIGHTS) as (keyof typeof CODEC_WEIGHTS)[];

/** The repairs that a value inside another layer may need, and that an alternative reading may need. */
const SLIGHT: FindingCode[] = ['missing-padding', 'other-alphabet', 'percent-escapes', 'delimiters'];

/** `partial` says that the sample is an excerpt of a long text, so that its ending means nothing. */
export function alphabetReadings(sample: string, partial: boolean, context: DetectionContext): Candidate[] {
  const settings = { block: 'first', isolated: context.isolated } as const;
  const candidates: Candidate[] = [];
  let isSettled = false;
  let cheapestPlain = Infinity;
  for (const codec of WEIGHED_CODECS) {
    if (!isWorthTrying(sample, ALPHABETS[codec], context.nested, isSettled)) continue;
    const trial = tryCodec(sample, ALPHABETS[codec], partial, settings);
    if (!trial) continue;
    const { alphabet, repaired, bare, payload } = trial;
    const findings = repaired.findings.filter(({ severity }) => !partial || severity !== 'error');
    const bits =
      CODEC_WEIGHTS[codec].rarity +
      payload.bits +
      mixedCaseBits(bare, alphabet) +
      findings.reduce((sum, finding) => sum + findingBits(finding), 0);
    const slight = findings.every(({ code, severity }) => severity === 'note' || SLIGHT.includes(code));
    const enough = context.nested ? slight && isWorthGoingDeeper(trial) : isWorthDecoding(trial);
    const lostCase = !context.nested && findings.some(({ code }) => code === 'lower-cased');
    const [asPlain, leftOut] = [plainBits(trial), leftOutBits(sample, repaired)];
    const convincing = lostCase || (enough && bits < asPlain);
    if (leftOut > 0) cheapestPlain = Math.min(cheapestPlain, asPlain + leftOut);
    isSettled ||= convincing && slight && payload.meaningful && bare.length >= 8;
    candidates.push({
      bits: lostCase ? 0 : bits + leftOut,
      convincing,
      familiar: repaired.ok && (slight || UUID.test(sample.trim())) && isFamiliar(trial),
      reason: `It is valid ${alphabet.title}, which gives ${payload.meaningful ? 'readable content' : 'bytes of no known kind'}.`,
      read: (text) => readAs(text, codec, settings, text === sample ? repaired : undefined),
    });
  }
  // Base85 can take in the words around a token too, which must beat their being words.
  return candidates.map((candidate) => ({
    ...candidate,
    convincing: candidate.convincing && candidate.bits < cheapestPlain + DETECTION.close,
  }));
}

/**
 * Rules out a codec by a look at the characters, since repairing a text only to discard it takes most of the time.
 * `isSettled` says that another codec has given readable content, so that this one matters only if it is valid.
 */
function isWorthTrying(sample: string, alphabet: Alphabet, nested: boolean, isSettled: boolean): boolean {
  const text = sample.trim();
  if (text.startsWith('<~')) return true;
  const isRare = alphabet.codec !== 'base58' && !isCommon(alphabet);
  if (isSettled)
    return !nested && !isRare && !hasForeign(text, alphabet) && (isCommon(alphabet) || text.length >= 20);
  if (nested) {
    if (alphabet.codec === 'hex' && HEX_PAIRS.test(text)) return true;
    const unescaped = text.replace(/%[\da-f]{2}/gi, '');
    if (/[ \t]/.test(text) || hasForeign(unescaped, alphabet) || (isRare && text.length < 16)) return false;
    return dataLead(text, 0, text.replace(/=+$/, '').length, alphabet) > 0;
  }
  if (!/^[A-Za-z\d+/]+=*$/.test(text) || /^(?:0x|[a-z]+\/)/i.test(text)) return true;
  return (text.match(alphabet.foreign)?.length ?? 0) <= 1 + text.length / 40;
}

function tryCodec(
  sample: string,
  alphabet: Alphabet,
  partial: boolean,
  settings: RepairSettings,
): CodecTrial | undefined {
  const isHex = alphabet.codec === 'hex';
  // \x41 and %41 are escapes. Only a string in source code is hex notation.
  if (isHex && /\\x|^\W*%[\da-f]{2}%/i.test(sample) && !/= ?b?["']/.test(sample)) return undefined;
  if (isPlainlyNot(alphabet, sample) || (isHex && isNumberList(sample))) return undefined;
  const repaired = repairText(sample, alphabet.codec, settings);
  const bare = repaired.body.replace(isHex ? /0x|[\s:,-]/gi : /\s+/g, '');
  const foreign = isHex && repaired.ok ? 0 : (bare.match(alphabet.foreign)?.length ?? 0);
  const markLength = repaired.findings.some(({ code }) => code === 'truncated') ? 12 : 1;
  if (bare === '' || foreign > markLength + bare.length / 40) return undefined;

  const count = alphabet.groups ? bare.replaceAll('=', '').length : bare.length;
  const length = repaired.ok ? repaired.bytes.length : (count * alphabet.bitsPerCharacter) / 8;
  return {
    alphabet,
    repaired,
    bare,
    payload: payloadCost(repaired.bytes, length),
    valid: repaired.ok || partial,
  };
}

/** Readings are comparable only if each pays for all of the text. */
function leftOutBits(sample: string, { place }: RepairedText): number {
  return typedBits(sample.slice(0, place.offset)) + typedBits(sample.slice(place.offset + place.length));
}

function findingBits({ code, severity, count = 1 }: Finding): number {
  return severity === 'error'
    ? DETECTION.error + DETECTION.errorPlace * count
    : (REPAIRS[code] ?? DETECTION.repair);
}

/** A short cut for long texts, whose middle is all data: letters that the codec lacks are common there. */
function isPlainlyNot({ foreign }: Alphabet, sample: string): boolean {
  if (sample.length < 2048) return false;
  const middle = sample
    .slice(sample.length / 2 - 512, sample.length / 2 + 512)
    .replace(/%..|\\.|&\S+?;|0x|\W/g, '');
  return (middle.match(foreign)?.length ?? 0) > 8 + middle.length / 50;
}

/** Where case means nothing, an encoder keeps to one. A mixture takes a bit for each letter to describe. */
function mixedCaseBits(bare: string, { caseless }: Alphabet): number {
  const mixed = caseless && /[a-z]/.test(bare) && /[A-Z]/.test(bare);
  return mixed ? DETECTION.mixedCase + DETECTION.mixedCaseLetter * bare.replace(/[^A-Za-z]/g, '').length : 0;
}

/** Base64 and base64url are weighed as one. Which it is shows in the characters that differ. */
function readAs(
  text: string,
  codec: AlphabetCodecName,
  settings: RepairSettings,
  known?: RepairedText,
): DecodedLayer {
  const urlSafe = codec === 'base64' && /[-_]/.test(known?.body ?? text.slice(0, 65_536));
  if (urlSafe) {
    const repaired = repairText(text, 'base64url', settings);
    const fits =
      /[-_]/.test(repaired.body) && !repaired.findings.some(({ code }) => /alphabet|plus/.test(code));
    if (fits && !/[+/]/.test(repaired.body)) return toLayer(text, 'base64url', repaired);
  }
  return toLayer(text, codec, known ?? repairText(text, codec, settings));
}
