import { fileType } from '@sextet/formats';
import { latin1, utf8, utf16be, utf16le } from 'sextet';
import { sniffEncoding } from '../text/file-encoding.ts';
import { textEnd } from './is-text.ts';
import { typedBits } from './typed-text.ts';
import { PAYLOADS } from './weights.ts';

const SAMPLE_LENGTH = 16_384;
// What Windows-1252 text mostly has above ASCII: quotes, dashes, currency signs and accented letters.
const COMMON_HIGH_BYTE = /[\x80\x85\x91-\x97\xa0\xa3\xa7\xa9\xab\xae\xb0\xbb\xbf\xc0-\xff]/g;

export interface PayloadCost {
  bits: number;
  /** Whether the bytes look like anything: text, a known file or compressed data. */
  meaningful: boolean;
}

/**
 * The cost of some bytes under whichever model suits them best: random, or text in some charset.
 * `length` is how many there should be, where an error stopped the decoding early.
 */
export function payloadCost(bytes: Uint8Array, length = bytes.length): PayloadCost {
  const sample = bytes.subarray(0, SAMPLE_LENGTH);
  const random = 8 * sample.length;
  const text = textBits(sample);
  const signed = (text >= 7 * sample.length || sample.length > 32) && hasSignature(sample);
  const sampled = Math.min(binaryBits(sample) - (signed ? PAYLOADS.signature : 0), text);
  const readable = text < random - Math.min(12, sample.length);
  // A few bytes say nothing about those that could not be read.
  const rate =
    readable && sample.length >= 6 && sample.length < SAMPLE_LENGTH ? (text + 8) / sample.length : 8;
  return {
    bits: sampled + Math.max(0, length - sample.length) * Math.min(8, rate),
    meaningful: signed || readable,
  };
}

/** Whether bytes that are not UTF-8 have the look of text in a single-byte charset. */
export function looksLikeLegacyText(bytes: Uint8Array): boolean {
  const sample = bytes.subarray(0, SAMPLE_LENGTH);
  return legacyBits(sample) < 8 * sample.length - Math.min(10, sample.length / 2);
}

/** Whether the bytes start like a known binary file, or are one whole DER sequence, as keys are. */
export function hasSignature(bytes: Uint8Array): boolean {
  const [tag, form, high = 0, low = 0] = bytes;
  if (tag === 0x30 && form === 0x82 && high * 256 + low === bytes.length - 4) return true;
  const type = fileType.bySignature(bytes)?.mediaType;
  return type !== undefined && !isTextType(type);
}

export function isTextType(mediaType: string): boolean {
  return /^text\/|[/+](?:json|xml|javascript|rtf|postscript)$/.test(mediaType);
}

function binaryBits(bytes: Uint8Array): number {
  let zeros = 0;
  for (const byte of bytes) if (byte === 0) zeros++;
  return Math.min(8 * bytes.length, 6 + zeros * 2 + (bytes.length - zeros) * 8.4);
}

function textBits(bytes: Uint8Array): number {
  const { encoding, bomLength } = sniffEncoding(bytes);
  const body = bytes.subarray(bomLength);
  if (encoding !== 'utf-8') {
    return 8 + typedBits((encoding === 'utf-16le' ? utf16le : utf16be).decode(body, { errors: 'replace' }));
  }
  if (isMostlyNoise(body)) return Math.min(legacyBits(body), textThenNoiseBits(body));
  const decoded = utf8.decode(body, { errors: 'replace' });
  // The sample, or the input itself, may end inside a character.
  const endsEarly =
    decoded.endsWith('\ufffd') &&
    body.length > 4 &&
    /[\xc2-\xf4][\x80-\xbf]{0,2}$/.test(latin1.decode(body.subarray(-3)));
  const text = endsEarly ? decoded.slice(0, -1) : decoded;
  const extra = endsEarly ? PAYLOADS.cutCharacter : 0;
  if (text.includes('\ufffd')) return Math.min(typedBits(text), legacyBits(body));
  // Passwords and further encoded layers are printable without being words.
  const printable = /^[ -~\t\r\n]*$/.test(text) ? 3 + 6.6 * text.length : Infinity;
  return Math.min(typedBits(text), printable) + extra;
}

function isMostlyNoise(bytes: Uint8Array): boolean {
  let spare = 2 + bytes.length / 16;
  for (let at = textEnd(bytes); at < bytes.length && spare >= 0; at = textEnd(bytes, at + 1)) spare--;
  return spare < 0;
}

function textThenNoiseBits(bytes: Uint8Array): number {
  const end = textEnd(bytes);
  const text = utf8.decode(bytes.subarray(0, end), { errors: 'replace' });
  return PAYLOADS.turnsToNoise + typedBits(text) + 8 * (bytes.length - end);
}

function legacyBits(bytes: Uint8Array): number {
  return 3 + typedBits(latin1.decode(bytes).replace(COMMON_HIGH_BYTE, 'é'));
}
