// What the percent and quoted-printable codecs share: a marker and two hex digits stand for one byte.

import { reserve, type ScanOutput } from '../engine/decoding.ts';
import { FOREIGN } from '../engine/symbol-table.ts';
import { type Units, unitAt } from '../input/arguments.ts';
import type { Bytes } from '../model/types.ts';
import { HEX_VALUES, UPPER_HEX } from '../radix/hex-alphabets.ts';
import { loneSurrogate } from '../text/surrogates.ts';
import { putCodePoint } from '../text/utf8-writer.ts';

export const UNESCAPED_HINT = 'An encoder would have escaped it. Forgiving mode passes it through.';

/** Writes the escape of `byte` at `at`, and gives the index after it. */
export function putEscape(marker: number, byte: number, target: Bytes, at: number): number {
  target[at] = marker;
  target[at + 1] = UPPER_HEX.symbols.charCodeAt(byte >> 4);
  target[at + 2] = UPPER_HEX.symbols.charCodeAt(byte & 15);
  return at + 3;
}

const digitAt = (units: Units, index: number) => HEX_VALUES[unitAt(units, index)] ?? FOREIGN;

/** The byte of the escape whose marker is at `index`, or a negative number where it is malformed. */
export const escapedByte = (units: Units, index: number): number =>
  (digitAt(units, index + 1) << 4) | digitAt(units, index + 2);

/** How much of a malformed escape to underline: the marker, and its one digit if it has one. */
export const malformedLength = (units: Units, index: number): number =>
  digitAt(units, index + 1) < 0 ? 1 : 2;

/** Room for the bytes of `units`: a UTF-16 unit outside ASCII takes up to three. */
export const reserveFor = (units: Units, output: ScanOutput): Bytes =>
  reserve(
    output,
    typeof units === 'string' && /[\u0080-\uffff]/.test(units) ? units.length * 3 : units.length,
  );

/** Copies the character at `index` to the output as UTF-8, and gives how many units it had. */
export function passThrough(units: Units, index: number, base: number, output: ScanOutput): number {
  const bytes = output.bytes as Bytes;
  if (typeof units !== 'string') {
    bytes[output.length++] = units[index] as number;
    return 1;
  }
  const codePoint = units.codePointAt(index) as number;
  if (codePoint >= 0xd800 && codePoint <= 0xdfff) throw loneSurrogate(codePoint, base + index);
  output.length = putCodePoint(codePoint, bytes, output.length);
  return codePoint > 0xffff ? 2 : 1;
}
