import { CodecError } from '../errors/codec-error.ts';
import { bufferText, probe, utf8Decoder } from './platform.ts';

/** Every engine's strings can be at least this long. */
export const SAFE_STRING_LENGTH = 2 ** 28 - 16;

/** Refuses a result that no string can hold. Native calls cannot be left to: some return an empty string. */
export function checkStringLength(length: number): void {
  if (length <= SAFE_STRING_LENGTH || probe(() => ' '.repeat(length))) return;
  throw new CodecError({
    code: 'too-large',
    offset: 0,
    length: 0,
    reason: 'The result is too long for a string',
    hint: 'Convert it in chunks, with the streams in sextet/stream.',
  });
}

/** Makes a string with one UTF-16 unit for each element. */
export function stringOfUnits(units: Uint8Array | Uint16Array): string {
  let text = '';
  // Every unit is an argument, and arguments live on the stack.
  for (let start = 0; start < units.length; start += 8192) {
    text += String.fromCharCode.apply(
      null,
      (units.length > 8192 ? units.subarray(start, start + 8192) : units) as never,
    );
  }
  return text;
}

/** Makes a string of ASCII bytes. Other bytes become characters outside ASCII. */
export function asciiString(bytes: Uint8Array): string {
  checkStringLength(bytes.length);
  const native =
    bytes.length > 64 && (bufferText(bytes, 'latin1') ?? probe(() => utf8Decoder?.decode(bytes)));
  return native || stringOfUnits(bytes);
}
