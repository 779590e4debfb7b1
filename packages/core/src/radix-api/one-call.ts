// Encoding and decoding in one call. The caller passes the SIMD paths in, so that Base64 can bundle without them.

import { scanAll } from '../engine/decoding.ts';
import { payloadOf } from '../engine/encoding.ts';
import { laidOutLength, layoutOf, wrapText } from '../engine/layout.ts';
import type { FastDecoder, FastEncoder } from '../fast/types.ts';
import { toUnits } from '../input/arguments.ts';
import type { Base64Options } from '../model/options.ts';
import type { Bytes, Data, EncodedText } from '../model/types.ts';
import { paddedCount, type RadixAlphabet } from '../radix/alphabet.ts';
import { rulesOf, writesPadding } from '../radix/rules.ts';
import { type BulkDecoder, radixScanner } from '../radix/scanner.ts';
import { writeSymbols } from '../radix/writer.ts';
import { checkStringLength, latin1String } from '../runtime/strings.ts';

export function encodeWith<Of extends RadixAlphabet>(
  alphabet: Of,
  fastPath: FastEncoder<Of>,
  data: Data,
  options?: Base64Options,
): string {
  const bytes = payloadOf(data, options);
  const symbols = paddedCount(alphabet, bytes.length, writesPadding(alphabet, options));
  const layout = options && layoutOf(options);
  checkStringLength(layout ? laidOutLength(symbols, layout) : symbols);

  let line =
    fastPath(bytes, alphabet) ?? latin1String(writeSymbols(alphabet, bytes, new Uint8Array(symbols)));
  if (line.length !== symbols) line = line.slice(0, symbols).padEnd(symbols, '=');
  return layout && line ? wrapText(line, layout) + layout.ending : line;
}

export function decodeWith<Of extends RadixAlphabet>(
  alphabet: Of,
  fastPath: FastDecoder<Of>,
  text: EncodedText,
  options?: Base64Options,
  bulk?: BulkDecoder,
): Bytes {
  const rules = rulesOf(alphabet, options);
  return fastPath(toUnits(text), rules) ?? scanAll(radixScanner(rules, bulk), text);
}
