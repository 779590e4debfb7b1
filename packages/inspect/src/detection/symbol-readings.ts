import type { FindingCode } from '../finding-codes.ts';
import { type PayloadCost, payloadCost } from '../likelihood/payload.ts';
import { typedBits } from '../likelihood/typed-text.ts';
import { ALPHABETS, type Alphabet, type SymbolCodec } from '../mending/alphabets.ts';
import { type Mended, mend } from '../mending/mend.ts';
import type { Candidate } from './candidate.ts';
import { toPeeled } from './envelopes.ts';
import type { Context, Peeled } from './peeled.ts';

interface Prior {
  /** How rare the codec is, in bits. */
  bits: number;
  /** The fewest bytes that count as data when they look like nothing and no padding or notation shows. */
  fewestRandom: number;
}

const PRIORS: [SymbolCodec, Prior][] = [
  ['base64', { bits: 3, fewestRandom: 12 }],
  ['hex', { bits: 3, fewestRandom: 8 }],
  ['base32', { bits: 5, fewestRandom: 10 }],
  ['base58', { bits: 6, fewestRandom: 12 }],
  ['ascii85', { bits: 12, fewestRandom: 12 }],
  ['base32hex', { bits: 12, fewestRandom: 64 }],
  ['crockford', { bits: 14, fewestRandom: 64 }],
  ['z85', { bits: 15, fewestRandom: 32 }],
];

/** What a finding costs a reading, in bits, where that is not the usual 2 for a repair or 14 for an error. */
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
const COMMONLY_CUT: SymbolCodec[] = ['base64', 'base32', 'hex'];
const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i;

/** `partial` says that the sample is an excerpt of a long text, so that its ending means nothing. */
export function symbolReadings(sample: string, partial: boolean, context: Context): Candidate[] {
  return PRIORS.flatMap(([codec, prior]) => {
    const alphabet = ALPHABETS[codec];
    // Among other text, \x41 is an escape. Only a string in source code is hex notation.
    if (codec === 'hex' && sample.includes('\\x') && !/= ?b?["']/.test(sample)) return [];
    const mended = mend(sample, codec, { block: 'first' });
    const bare = (codec === 'hex' ? mended.body.replace(/0x|[\s:,-]/gi, '') : mended.body).replace(
      /\s+/g,
      '',
    );
    const foreign = bare.match(alphabet.foreign)?.length ?? 0;
    const truncated = mended.findings.some(({ code }) => code === 'truncated');
    const notation = mended.ok && codec === 'hex';
    if (bare === '' || (!notation && foreign > (truncated ? 12 : 1) + bare.length / 40)) return [];

    const symbols = bare.replaceAll('=', alphabet.groups ? '' : '=').length;
    const expected = mended.ok ? mended.bytes.length : (symbols * alphabet.bitsPerSymbol) / 8;
    const payload = payloadCost(mended.bytes, expected);
    const findings = mended.findings.filter(({ severity }) => !partial || severity !== 'error');
    const penalty = findings.reduce(
      (sum, { code, severity, count = 1 }) =>
        sum + (severity === 'error' ? 8 + 6 * count : (FINDING_BITS[code] ?? 2)),
      0,
    );
    const bits = payload.bits + prior.bits + penalty + mixedCaseBits(bare, alphabet);
    const slight = findings.every(({ code }) => SLIGHT.includes(code));
    const weighed = { alphabet, prior, mended, bare, payload, sound: mended.ok || partial };
    const convincing =
      bits < plainBits(bare, mended.body) &&
      (context.nested ? slight && isWorthGoingDeeper(weighed) : isWorthDecoding(weighed));
    const offered =
      convincing || (mended.ok && (slight || UUID.test(sample.trim())) && isCommonAlternative(weighed));
    const read = (text: string) => readAs(text, codec, text === sample ? mended : undefined);
    return { bits, convincing, read, ...(offered && { reason: reasonFor(weighed) }) };
  });
}

/** Where case means nothing, an encoder keeps to one. A mixture takes a bit for each letter to describe. */
function mixedCaseBits(bare: string, { caseless }: Alphabet): number {
  const mixed = caseless && /[a-z]/.test(bare) && /[A-Z]/.test(bare);
  return mixed ? 8 + 1.3 * bare.replace(/[^A-Za-z]/g, '').length : 0;
}

/** Base64 and base64url are weighed as one. Which it is shows in the symbols that differ. */
function readAs(text: string, codec: SymbolCodec, known?: Mended): Peeled {
  const urlSafe = codec === 'base64' && /[-_]/.test(known?.body ?? text.slice(0, 65_536));
  if (urlSafe) {
    const mended = mend(text, 'base64url', { block: 'first' });
    const fits = /[-_]/.test(mended.body) && !mended.findings.some(({ code }) => /alphabet|plus/.test(code));
    if (fits && !/[+/]/.test(mended.body)) return toPeeled(text, 'base64url', mended);
  }
  return toPeeled(text, codec, known ?? mend(text, codec, { block: 'first' }));
}

interface Weighed {
  alphabet: Alphabet;
  prior: Prior;
  mended: Mended;
  bare: string;
  payload: PayloadCost;
  sound: boolean;
}

/** The cost of the text if it is not encoded: as words, or as a number or random identifier. */
function plainBits(bare: string, spaced: string): number {
  const gaps = spaced.trim().match(/\s+/g)?.length ?? 0;
  const asIdentifier = /^\d+$/.test(bare)
    ? 2 + 3.33 * bare.length
    : /^(?:[a-z\d_-]+|[A-Z\d_-]+)$/.test(bare)
      ? 6 + 5.25 * bare.length
      : /^[A-Za-z]+$/.test(bare)
        ? 10 + 5.7 * bare.length
        : Infinity;
  return Math.min(
    typedBits(bare),
    typedBits(spaced.trim()) - 2 * gaps,
    asIdentifier,
    UUID.test(spaced.trim()) ? 0 : Infinity,
  );
}

const isPadded = ({ alphabet, bare }: Weighed) => !!alphabet.groups && bare.endsWith('=');

function isWorthDecoding(weighed: Weighed): boolean {
  const { prior, mended, bare, payload, sound } = weighed;
  const has = (code: FindingCode) => mended.findings.some((finding) => finding.code === code);
  const isNumber = /^\d+$/.test(bare);
  const fewestTelling = isPadded(weighed) && sound ? 1 : isNumber || !sound || has('whitespace') ? 5 : 3;
  if (has('delimiters') || (payload.meaningful && mended.bytes.length >= fewestTelling)) return true;
  // A token of random letters and digits is mostly not valid Base64, and need not be.
  if (!sound)
    return isPadded(weighed)
      ? bare.length >= 16
      : bare.length >= 64 && COMMONLY_CUT.includes(weighed.alphabet.codec);
  if (isPadded(weighed)) return !has('excess-padding') || mended.bytes.length >= prior.fewestRandom;
  if (isNumber && ![32, 40, 64].includes(bare.length)) return false;
  return mended.bytes.length >= prior.fewestRandom && new Set(bare).size > 2;
}

/** A decoded key or password may be any run of letters. It takes a telling payload, padding or great length. */
function isWorthGoingDeeper(weighed: Weighed): boolean {
  const { mended, bare, payload, sound } = weighed;
  if (!sound) return false;
  if (payload.meaningful) return mended.bytes.length >= (isPadded(weighed) ? 2 : 6);
  return isPadded(weighed) ? mended.bytes.length >= 12 : bare.length > 128 || isCompressed(mended.bytes);
}

const isCompressed = ([method, flags = 0]: Uint8Array) =>
  method === 0x78 && [0x01, 0x5e, 0x9c, 0xda].includes(flags);

function isCommonAlternative({ alphabet, mended, bare }: Weighed): boolean {
  if (mended.bytes.length === 0) return false;
  if (alphabet.codec === 'base58') return bare.length >= 20;
  return alphabet.codec === 'base64' || alphabet.codec === 'hex' || alphabet.codec === 'base32';
}

function reasonFor({ alphabet, payload }: Weighed): string {
  const outcome = payload.meaningful ? 'gives readable content' : 'gives bytes of no known kind';
  return `It is valid ${alphabet.title}, which ${outcome}.`;
}
