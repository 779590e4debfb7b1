// Encoding and decoding in one call. The caller passes the SIMD paths in, so that Base64 can bundle without them.
import { toUnits, type Units } from '../engine/arguments.ts';
import { scanAll } from '../engine/decoding.ts';
import { payloadOf } from '../engine/encoding.ts';
import { laidOutLength, layoutOf, wrapText } from '../engine/layout.ts';
import { checkStringLength, latin1String } from '../engine/strings.ts';
import type { Base64Options } from '../options.ts';
import type { Bytes, Data, EncodedText } from '../types.ts';
import { type Alphabet, paddedCount } from './alphabet.ts';
import { type Rules, rulesOf, writesPadding } from './rules.ts';
import { type BulkDecoder, radixScanner } from './scanner.ts';
import { writeSymbols } from './writer.ts';

/** Gives the symbols of `bytes`, with any amount of the right padding, or nothing. */
export type FastEncoder<Of> = (bytes: Uint8Array, alphabet: Of) => string | undefined;

/** Gives the bytes of a flawless text, or nothing. */
export type FastDecoder<Of extends Alphabet> = (units: Units, rules: Rules<Of>) => Bytes | undefined;

export function encodeWith<Of extends Alphabet>(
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

export function decodeWith<Of extends Alphabet>(
  alphabet: Of,
  fastPath: FastDecoder<Of>,
  text: EncodedText,
  options?: Base64Options,
  bulk?: BulkDecoder,
): Bytes {
  alphabet.defaults ??= rulesOf(alphabet);
  const rules = options === undefined ? alphabet.defaults : rulesOf(alphabet, options);
  return fastPath(toUnits(text), rules) ?? scanAll(radixScanner(rules, bulk), text);
}
