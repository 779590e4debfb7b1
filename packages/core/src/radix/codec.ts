import { checkCount } from '../engine/arguments.ts';
import type { Scanner } from '../engine/decoding.ts';
import { inGroups, writeChunks } from '../engine/encoding.ts';
import { laidOutLength, layoutOf, lineWriter } from '../engine/layout.ts';
import { simdDecode, simdEncode, simdSpread } from '../fast/simd.ts';
import type { Base64Options } from '../options.ts';
import type { Encoder } from '../types.ts';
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

export function encoderFor(alphabet: Alphabet, options?: Base64Options): Encoder {
  const padded = writesPadding(alphabet, options);
  const writeLines = lineWriter(layoutOf(options), simdSpread);
  const writer = inGroups(groupBytes(alphabet), (bytes, last) =>
    writeLines(paddedCount(alphabet, bytes.length, padded), last, (target) =>
      writeSymbols(alphabet, bytes, target, simdEncode),
    ),
  );
  return writeChunks(writer, options);
}
