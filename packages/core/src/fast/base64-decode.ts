import { toUnits } from '../engine/arguments.ts';
import { nodeBuffer, probe } from '../engine/platform.ts';
import { asciiString, SAFE_STRING_LENGTH } from '../engine/strings.ts';
import { WHITESPACE } from '../engine/symbols.ts';
import type { Base64Alphabet } from '../radix/base64-alphabets.ts';
import type { Rules } from '../radix/rules.ts';
import type { Bytes, EncodedText } from '../types.ts';

type Base64Rules = Rules<Base64Alphabet>;
type FromBase64 = (text: string, options?: { alphabet: string }) => Bytes;

/** Up to this many bytes, the loop is done before a native call has started. */
const LOOP_LIMIT = 64;

const fromBase64 = /* @__PURE__ */ probe(() => {
  const native = (Uint8Array as unknown as { fromBase64: FromBase64 }).fromBase64;
  return native('aGk').buffer.byteLength === 2 && native;
});

function decodeByLoop(text: string, end: number, length: number, values: Int8Array): Bytes | undefined {
  const bytes = new Uint8Array(length);
  // Anything that is no symbol leaves one of these out of range, so each needs one test, at the end.
  let codes = 0;
  let groups = 0;
  for (let index = 0, written = 0; index < end; index += 4, written += 3) {
    const a = text.charCodeAt(index);
    const b = text.charCodeAt(index + 1);
    const c = index + 2 < end ? text.charCodeAt(index + 2) : 0x41;
    const d = index + 3 < end ? text.charCodeAt(index + 3) : 0x41;
    const group =
      ((values[a & 0xff] as number) << 18) |
      ((values[b & 0xff] as number) << 12) |
      ((values[c & 0xff] as number) << 6) |
      (values[d & 0xff] as number);
    codes |= a | b | c | d;
    groups |= group;
    bytes[written] = group >> 16;
    if (written + 1 < length) bytes[written + 1] = group >> 8;
    if (written + 2 < length) bytes[written + 2] = group;
  }
  return codes < 0x80 && groups >= 0 ? bytes : undefined;
}

/** Native decoders skip what they dislike. Whatever they skip shortens the result, and that gives it away. */
function decodeNatively(text: string, length: number, { alphabet, values }: Base64Rules): Bytes | undefined {
  if (fromBase64) {
    const bytes = fromBase64(text, { alphabet: alphabet.name });
    return bytes.length === length ? bytes : undefined;
  }
  const { twinSymbols } = alphabet;
  // Buffer takes both alphabets, and reads only a character's low byte. V8 answers the regex without a scan.
  const mixed =
    values === alphabet.values &&
    (text.includes(twinSymbols.charAt(0)) || text.includes(twinSymbols.charAt(1)));
  if (!nodeBuffer || mixed || /[\u0100-\uffff]/.test(text)) return undefined;
  const buffer = nodeBuffer.allocUnsafeSlow(length);
  return buffer.write(text, alphabet.name) === length ? new Uint8Array(buffer.buffer) : undefined;
}

/** Counts the line endings of evenly wrapped text. Missing some is safe: the result comes out too short. */
function countLineEndings(text: string, end: number): number {
  const stride = text.indexOf('\n') + 1;
  let count = 0;
  for (let index = stride - 1; stride && index < end && text.charCodeAt(index) === 0x0a; index += stride) {
    count += text.charCodeAt(index - 1) === 0x0d ? 2 : 1;
  }
  return count;
}

/** Decodes a whole text that is flawless and plainly laid out. For anything else it gives nothing. */
export function fastDecode(input: EncodedText, rules: Base64Rules): Bytes | undefined {
  const units = toUnits(input);
  if (typeof units !== 'string' && units.length > SAFE_STRING_LENGTH) return undefined;
  const text = typeof units === 'string' ? units : asciiString(units);
  const { values, padding, whitespace } = rules;

  let padEnd = text.length;
  while (whitespace && padEnd && values[text.charCodeAt(padEnd - 1)] === WHITESPACE) padEnd--;
  let end = padEnd;
  while (end && text.charCodeAt(end - 1) === 0x3d) end--;
  if (!end) return undefined;
  const symbols = whitespace ? end - countLineEndings(text, end) : end;
  const missing = -symbols & 3;
  const paddedRight = padEnd === end ? !missing || padding !== true : padding && padEnd - end === missing;
  const lastValue = values[text.charCodeAt(end - 1)] ?? -1;
  const strayBits = !rules.ignoreTrailingBits && lastValue & ((1 << (2 * missing)) - 1);
  if (missing === 3 || !paddedRight || lastValue < 0 || strayBits) return undefined;

  const length = Math.floor((symbols * 3) / 4);
  if (length > LOOP_LIMIT && (fromBase64 || nodeBuffer))
    return probe(() => decodeNatively(text, length, rules));
  return symbols === end ? decodeByLoop(text, end, length, values) : undefined;
}
