import { checkCount } from '../engine/arguments.ts';
import type { Scanner } from '../engine/decoding.ts';
import { inGroups, payloadOf, writeChunks } from '../engine/encoding.ts';
import { inLines, laidOutLength, layOut, layoutOf } from '../engine/layout.ts';
import { asciiString, checkStringLength } from '../engine/strings.ts';
import { simdDecode, simdEncode } from '../fast/simd.ts';
import type { Base64Options } from '../options.ts';
import type { Data, Encoder } from '../types.ts';
import { type Alphabet, groupBytes, paddedCount } from './alphabet.ts';
import { rulesOf, writesPadding } from './rules.ts';
import { radixScanner } from './scanner.ts';
import { writeSymbols } from './writer.ts';

export const scannerFor = (alphabet: Alphabet, options?: Base64Options): Scanner =>
  radixScanner(rulesOf(alphabet, options), simdDecode);

export const lengthFor = (alphabet: Alphabet, byteCount: number, options?: Base64Options): number =>
  laidOutLength(
    paddedCount(alphabet, checkCount('byteCount', byteCount), writesPadding(alphabet, options)),
    layoutOf(options),
  );

export const capacityFor = (alphabet: Alphabet, textLength: number): number =>
  Math.floor((checkCount('textLength', textLength) * alphabet.bits) / 8);

export function encodeWith(alphabet: Alphabet, data: Data, options?: Base64Options): string {
  const bytes = payloadOf(data, options);
  checkStringLength(lengthFor(alphabet, bytes.length, options));
  const symbols = writeSymbols(alphabet, bytes, writesPadding(alphabet, options), simdEncode);
  return asciiString(layOut(symbols, 0, true, layoutOf(options)));
}

export function encoderFor(alphabet: Alphabet, options?: Base64Options): Encoder {
  const padded = writesPadding(alphabet, options);
  const writer = inGroups(groupBytes(alphabet), (bytes) => writeSymbols(alphabet, bytes, padded, simdEncode));
  return writeChunks(inLines(writer, options), options);
}
