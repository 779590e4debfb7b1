// Encoding and decoding in one call. The caller passes the SIMD paths in, so that Base64 can bundle without them.

import { scanAll, scanToError } from '../engine/decoding.ts';
import { laidOutLength, layoutOf, wrapText } from '../engine/layout.ts';
import type { FastDecoder, FastEncoder } from '../fast/types.ts';
import { replacesErrors, toUnits } from '../input/arguments.ts';
import type { Base64Options } from '../model/options.ts';
import type { Bytes, Data, DecodeResult, EncodedText } from '../model/types.ts';
import { paddedCount, type RadixAlphabet } from '../radix/alphabet.ts';
import { rulesOf, writesPadding } from '../radix/rules.ts';
import { type BulkDecoder, radixScanner } from '../radix/scanner.ts';
import { writeSymbols } from '../radix/writer.ts';
import { firstBytes } from '../runtime/scratch.ts';
import { checkStringLength, latin1String } from '../runtime/strings.ts';
import { utf8InScratch } from '../text/utf8-writer.ts';

export function encodeWith<Of extends RadixAlphabet>(
  alphabet: Of,
  fastPath: FastEncoder<Of>,
  data: Data,
  options?: Base64Options,
): string {
  const units = toUnits(data);
  const replace = replacesErrors(options);
  const padded = writesPadding(alphabet, options);
  const layout = options && layoutOf(options);

  const { bytes, length } =
    typeof units === 'string' ? utf8InScratch(units, replace) : { bytes: units, length: units.length };
  const symbols = paddedCount(alphabet, length, padded);
  checkStringLength(layout ? laidOutLength(symbols, layout) : symbols);

  let line =
    fastPath(bytes, length, alphabet) ??
    latin1String(writeSymbols(alphabet, firstBytes(bytes, length), new Uint8Array(symbols)));
  if (line.length !== symbols) line = line.slice(0, symbols).padEnd(symbols, '=');
  return layout && line ? wrapText(line, layout) + layout.ending : line;
}

export function decodeWith<Of extends RadixAlphabet>(
  alphabet: Of,
  fastPath: FastDecoder<Of>,
  text: EncodedText,
  options?: Base64Options,
  bulk?: BulkDecoder<Of>,
): Bytes {
  const rules = rulesOf(alphabet, options);
  return fastPath(toUnits(text), rules) ?? scanAll(radixScanner(rules, bulk), text);
}

export function tryDecodeWith<Of extends RadixAlphabet>(
  alphabet: Of,
  fastPath: FastDecoder<Of>,
  text: EncodedText,
  options: Base64Options | undefined,
  bulk: BulkDecoder<Of>,
): DecodeResult {
  const rules = rulesOf(alphabet, options);
  const units = toUnits(text);
  // The fast path would first copy long bytes into a string, which the bulk path has no need to do.
  const bytes = typeof units === 'string' || units.length <= 4096 ? fastPath(units, rules) : undefined;
  return bytes ? { bytes } : scanToError(radixScanner(rules, bulk), text);
}
