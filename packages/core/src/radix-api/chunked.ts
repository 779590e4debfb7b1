import { scanChunks } from '../engine/decoding.ts';
import { inGroups, writeChunks } from '../engine/encoding.ts';
import { laidOutLength, layoutOf, lineWriter } from '../engine/layout.ts';
import { simdSpread } from '../fast/simd.ts';
import { checkCount } from '../input/arguments.ts';
import type { Base64Options } from '../model/options.ts';
import type { Decoder, Encoder } from '../model/types.ts';
import { groupBytes, paddedCount, type RadixAlphabet } from '../radix/alphabet.ts';
import { rulesOf, writesPadding } from '../radix/rules.ts';
import { type BulkDecoder, radixScanner } from '../radix/scanner.ts';
import { type BulkEncoder, writeSymbols } from '../radix/writer.ts';

export const decoderFor = <Of extends RadixAlphabet>(
  alphabet: Of,
  bulk: BulkDecoder<Of>,
  options?: Base64Options,
): Decoder => scanChunks(radixScanner(rulesOf(alphabet, options), bulk), options);

export const lengthFor = (alphabet: RadixAlphabet, byteCount: number, options?: Base64Options): number =>
  laidOutLength(
    paddedCount(alphabet, checkCount('byteCount', byteCount), writesPadding(alphabet, options)),
    layoutOf(options),
  );

export const capacityFor = (alphabet: RadixAlphabet, textLength: number): number =>
  Math.floor((checkCount('textLength', textLength) * alphabet.bits) / 8);

export function encoderFor<Of extends RadixAlphabet>(
  alphabet: Of,
  bulk: BulkEncoder<Of>,
  options?: Base64Options,
): Encoder {
  const padded = writesPadding(alphabet, options);
  const writeLines = lineWriter(layoutOf(options), simdSpread);
  const writer = inGroups(groupBytes(alphabet), (bytes, last, _inputEnd, allocate) =>
    writeLines(paddedCount(alphabet, bytes.length, padded), last, allocate, (target) =>
      writeSymbols(alphabet, bytes, target, bulk),
    ),
  );
  return writeChunks(writer, options);
}
