import { reserve, type Scanner } from '../engine/decoding.ts';
import type { ChunkWriter } from '../engine/encoding.ts';
import { inLines, layoutOf } from '../engine/layout.ts';
import { FOREIGN, skippingOf, skips, symbolTable } from '../engine/symbol-table.ts';
import { COMMON_HINTS, type Hints, unexpectedCharacter } from '../errors/unexpected-character.ts';
import { unitAt } from '../input/arguments.ts';
import { concatBytes } from '../input/chunks.ts';
import type { SymbolOptions } from '../model/options.ts';
import { bytesOf, DIGITS_PER_BYTE, digitsOf, MAX_BYTES, tooLarge } from './numbers.ts';

const SYMBOLS = '123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz';
const VALUES = /* @__PURE__ */ symbolTable(SYMBOLS);

const HINTS: Hints = [
  [
    /[0OIl]/,
    'Base58 leaves out 0, O, I and l because they look alike. It was mistyped, or the input is Base64.',
  ],
  ...COMMON_HINTS,
  [
    /^/,
    'The characters are the letters and digits without 0, O, I and l. The input may be damaged, or not Base58.',
  ],
];

/** Each leading zero byte is one `1`; the rest is a single number, so nothing is certain before the end. */
export function base58Scanner(options?: SymbolOptions): Scanner {
  const skipping = skippingOf(options);
  let zeros = 0;
  const digits: number[] = [];
  return (units, base, last, output) => {
    for (let index = 0; index < units.length; index++) {
      const value = VALUES[unitAt(units, index)] ?? FOREIGN;
      if (value < 0) {
        if (!skips(skipping, value)) throw unexpectedCharacter(units, index, base, HINTS);
      } else {
        if (value || digits.length) digits.push(value);
        else zeros++;
        const fewestBytes = digits.length && Math.floor((digits.length - 1) / DIGITS_PER_BYTE) + 1;
        if (zeros + fewestBytes > MAX_BYTES) throw tooLarge();
      }
    }
    if (last) {
      const bytes = concatBytes(new Uint8Array(zeros), bytesOf(digits));
      if (bytes.length > MAX_BYTES) throw tooLarge();
      reserve(output, bytes.length).set(bytes);
      output.length = bytes.length;
    }
    return units.length;
  };
}

function writeNumber(bytes: Uint8Array) {
  let zeros = 0;
  while (bytes[zeros] === 0) zeros++;
  const digits = concatBytes(new Uint8Array(zeros), digitsOf(bytes.subarray(zeros)));
  return digits.map((digit) => SYMBOLS.charCodeAt(digit));
}

export function base58Writer(options?: SymbolOptions): ChunkWriter {
  let held = new Uint8Array();
  let length = 0;
  return inLines((bytes, last) => {
    if (length + bytes.length > MAX_BYTES) throw tooLarge();
    if (last && !length) return writeNumber(bytes);
    if (length + bytes.length > held.length) held = concatBytes(held, new Uint8Array(length + bytes.length));
    held.set(bytes, length);
    length += bytes.length;
    return last ? writeNumber(held.subarray(0, length)) : new Uint8Array();
  }, layoutOf(options));
}
