import type { AlphabetCodecName } from 'sextet';
import type { DecodedLayer, DetectionContext } from '../model/decoded-layer.ts';
import type { Finding } from '../model/finding.ts';
import type { FindingCode } from '../model/finding-codes.ts';
import { type RepairedText, repairText } from '../repair/pipeline.ts';
import { payloadCost } from '../scoring/payload-cost.ts';
import { ALPHABETS, type Alphabet } from '../text/alphabets.ts';
import type { Candidate } from './candidate.ts';
import { isFamiliar, isWorthDecoding, isWorthGoingDeeper, plainBits, type Trial, UUID } from './evidence.ts';
import { toLayer } from './wrapper-layers.ts';

/** How rare each codec is, in bits. Base64 stands for base64url too. */
const PRIOR_BITS: [AlphabetCodecName, number][] = [
  ['base64', 3],
  ['hex', 3],
  ['base32', 5],
  ['base58', 6],
  ['ascii85', 12],
  ['base32hex', 12],
  ['crockford', 14],
  ['z85', 15],
];

/** What a repair costs a reading, in bits, where that is not the usual 2. */
const FINDING_BITS: Partial<Record<FindingCode, number>> = {
  delimiters: -24,
  'other-alphabet': 2,
  'mixed-alphabets': 14,
  'joined-pieces': 4,
  'trailing-bits': 10,
  'excess-padding': 6,
  'title-line': 10,
  label: 8,
  'symbol-spelling': 6,
  'plus-as-space': 8,
  whitespace: 4,
};

/** The repairs that a value inside another layer may need, and that an alternative reading may need. */
const SLIGHT: FindingCode[] = ['missing-padding', 'other-alphabet', 'percent-escapes', 'delimiters'];

/** `partial` says that the sample is an excerpt of a long text, so that its ending means nothing. */
export function alphabetReadings(sample: string, partial: boolean, context: DetectionContext): Candidate[] {
  return PRIOR_BITS.flatMap(([codec, prior]) => {
    const trial = tryCodec(sample, ALPHABETS[codec], partial);
    if (!trial) return [];
    const { alphabet, repaired, bare, payload } = trial;
    const findings = repaired.findings.filter(({ severity }) => !partial || severity !== 'error');
    const bits =
      prior +
      payload.bits +
      mixedCaseBits(bare, alphabet) +
      findings.reduce((sum, finding) => sum + findingBits(finding), 0);
    const slight = findings.every(({ code }) => SLIGHT.includes(code));
    const enough = context.nested ? slight && isWorthGoingDeeper(trial) : isWorthDecoding(trial);
    return {
      bits,
      convincing: enough && bits < plainBits(trial),
      familiar: repaired.ok && (slight || UUID.test(sample.trim())) && isFamiliar(trial),
      reason: `It is valid ${alphabet.title}, which gives ${payload.meaningful ? 'readable content' : 'bytes of no known kind'}.`,
      read: (text: string) => readAs(text, codec, text === sample ? repaired : undefined),
    };
  });
}

function tryCodec(sample: string, alphabet: Alphabet, partial: boolean): Trial | undefined {
  const isHex = alphabet.codec === 'hex';
  // \x41 and %41 are escapes. Only a string in source code is hex notation.
  if (isHex && /\\x|^\W*%[\da-f]{2}%/i.test(sample) && !/= ?b?["']/.test(sample)) return undefined;
  if (isPlainlyNot(alphabet, sample)) return undefined;
  const repaired = repairText(sample, alphabet.codec, { block: 'first' });
  const bare = repaired.body.replace(isHex ? /0x|[\s:,-]/gi : /\s+/g, '');
  const foreign = isHex && repaired.ok ? 0 : (bare.match(alphabet.foreign)?.length ?? 0);
  const markLength = repaired.findings.some(({ code }) => code === 'truncated') ? 12 : 1;
  if (bare === '' || foreign > markLength + bare.length / 40) return undefined;

  const symbols = alphabet.groups ? bare.replaceAll('=', '').length : bare.length;
  const length = repaired.ok ? repaired.bytes.length : (symbols * alphabet.bitsPerCharacter) / 8;
  return {
    alphabet,
    repaired,
    bare,
    payload: payloadCost(repaired.bytes, length),
    valid: repaired.ok || partial,
  };
}

function findingBits({ code, severity, count = 1 }: Finding): number {
  return severity === 'error' ? 8 + 6 * count : (FINDING_BITS[code] ?? 2);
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
  return mixed ? 8 + 1.3 * bare.replace(/[^A-Za-z]/g, '').length : 0;
}

/** Base64 and base64url are weighed as one. Which it is shows in the symbols that differ. */
function readAs(text: string, codec: AlphabetCodecName, known?: RepairedText): DecodedLayer {
  const urlSafe = codec === 'base64' && /[-_]/.test(known?.body ?? text.slice(0, 65_536));
  if (urlSafe) {
    const repaired = repairText(text, 'base64url', { block: 'first' });
    const fits =
      /[-_]/.test(repaired.body) && !repaired.findings.some(({ code }) => /alphabet|plus/.test(code));
    if (fits && !/[+/]/.test(repaired.body)) return toLayer(text, 'base64url', repaired);
  }
  return toLayer(text, codec, known ?? repairText(text, codec, { block: 'first' }));
}
