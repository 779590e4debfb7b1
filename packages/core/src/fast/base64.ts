// One-call Base64. It leaves out the SIMD paths: native calls beat them here, and the bundle stays small.
import { scanAll } from '../engine/decoding.ts';
import { payloadOf } from '../engine/encoding.ts';
import { laidOutLength, layOut, layoutOf } from '../engine/layout.ts';
import { bufferText, probe } from '../engine/platform.ts';
import { asciiString, checkStringLength } from '../engine/strings.ts';
import type { Base64Options } from '../options.ts';
import { paddedCount } from '../radix/alphabet.ts';
import type { Base64Alphabet } from '../radix/base64-alphabets.ts';
import { rulesOf, writesPadding } from '../radix/rules.ts';
import { radixScanner } from '../radix/scanner.ts';
import { writeSymbols } from '../radix/writer.ts';
import { writeUtf8 } from '../text/utf8-writer.ts';
import type { Bytes, Data, EncodedText } from '../types.ts';
import { fastDecode } from './base64-decode.ts';

type ToBase64 = (this: Uint8Array, options?: { alphabet: string }) => string;

const toBase64 = /* @__PURE__ */ probe(() => {
  const native = (Uint8Array.prototype as unknown as { toBase64: ToBase64 }).toBase64;
  return native.call(new Uint8Array(1)) === 'AA==' && native;
});

export function encodeBase64(alphabet: Base64Alphabet, data: Data, options?: Base64Options): string {
  const bytes = payloadOf(data, options);
  const padded = writesPadding(alphabet, options);
  const layout = layoutOf(options);
  const symbols = paddedCount(alphabet, bytes.length, padded);
  const length = laidOutLength(symbols, layout);
  checkStringLength(length);

  const { name } = alphabet;
  const native = toBase64?.call(bytes, { alphabet: name }) ?? bufferText(bytes, name);
  // Native encoders disagree on padding; the length settles it.
  const line = native?.slice(0, symbols).padEnd(symbols, '=');
  if (line && length === symbols) return line;
  return asciiString(
    layOut(line ? writeUtf8(line, false) : writeSymbols(alphabet, bytes, padded), 0, true, layout),
  );
}

export function decodeBase64(alphabet: Base64Alphabet, text: EncodedText, options?: Base64Options): Bytes {
  const rules = rulesOf(alphabet, options);
  return fastDecode(text, rules) ?? scanAll(radixScanner(rules), text);
}
