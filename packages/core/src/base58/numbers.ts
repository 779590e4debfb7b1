// Converts between bytes and base-58 digits by halving: a digit at a time would take quadratic time.

import { CodecError } from '../errors/codec-error.ts';
import { decodeHex, encodeHex } from '../fast/hex-and-base32.ts';
import { simdDecode } from '../fast/simd.ts';
import type { Bytes } from '../model/types.ts';
import { HEX } from '../radix/hex-alphabets.ts';
import { decodeWith, encodeWith } from '../radix-api/one-call.ts';

export const MAX_BYTES = 2 ** 20;
/** The logarithm of 256 to base 58, rounded up. */
export const DIGITS_PER_BYTE = 1.365658237309762;

/** The most digits that a double holds exactly. */
const LEAF_DIGITS = 9;

const refusal = (reason: string) =>
  new CodecError({
    code: 'too-large',
    offset: 0,
    length: 0,
    reason,
    hint: 'Base58 treats all its input as one number, and is meant for keys and addresses. Use Base64 for more.',
  });

export const tooLarge = (): CodecError => refusal('Base58 is limited to 1 MiB of bytes');

/** SpiderMonkey ends its BigInts at 2^20 bits, which is below our own limit. */
function withinEngineLimit<Result>(work: () => Result): Result {
  try {
    return work();
  } catch {
    throw refusal("The Base58 number is too large for this engine's BigInt");
  }
}

/** 58 to the power of LEAF_DIGITS, then its squares, as far as a number of `digitCount` digits needs them. */
function powersFor(digitCount: number): bigint[] {
  const powers: bigint[] = [];
  for (let span = LEAF_DIGITS; span < digitCount; span *= 2) {
    const previous = powers.at(-1);
    powers.push(previous ? previous * previous : 58n ** BigInt(LEAF_DIGITS));
  }
  return powers;
}

/** The digits of a big-endian number whose first byte is not zero. */
export function digitsOf(bytes: Uint8Array): Uint8Array {
  if (!bytes.length) return bytes;
  const digits = new Uint8Array(Math.ceil(bytes.length * DIGITS_PER_BYTE));
  withinEngineLimit(() => {
    const powers = powersFor(digits.length);
    const fill = (value: bigint, level: number, end: number): void => {
      const power = powers[level];
      if (!power) {
        for (let rest = Number(value), index = end; rest; rest = Math.floor(rest / 58))
          digits[--index] = rest % 58;
        return;
      }
      const high = value / power;
      fill(value - high * power, level - 1, end);
      if (high) fill(high, level - 1, end - LEAF_DIGITS * 2 ** level);
    };
    fill(BigInt(`0x${encodeWith(HEX, encodeHex, bytes)}`), powers.length - 1, digits.length);
  });
  return digits.subarray(digits.findIndex(Boolean));
}

/** The big-endian bytes of a number whose first digit is not zero. */
export function bytesOf(digits: readonly number[]): Bytes {
  if (!digits.length) return new Uint8Array();
  const text = withinEngineLimit(() => {
    const powers = powersFor(digits.length);
    const join = (level: number, end: number): bigint => {
      const power = powers[level];
      if (!power) {
        let value = 0;
        for (let index = Math.max(0, end - LEAF_DIGITS); index < end; index++) {
          value = value * 58 + (digits[index] as number);
        }
        return BigInt(value);
      }
      const middle = end - LEAF_DIGITS * 2 ** level;
      const low = join(level - 1, end);
      return middle > 0 ? join(level - 1, middle) * power + low : low;
    };
    return join(powers.length - 1, digits.length).toString(16);
  });
  return decodeWith(HEX, decodeHex, text.length % 2 ? `0${text}` : text, undefined, simdDecode);
}
