import { CodecError } from '../errors/codec-error.ts';
import { nodeBuffer, probe, utf8Decoder } from './platform.ts';
import { bufferText } from './scratch.ts';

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
    hint: 'Use sextet/stream.',
  });
}

/** Makes a string with one UTF-16 unit for each element. */
export function stringOfUnits(units: Uint8Array | Uint16Array): string {
  let text = '';
  // Every unit is an argument, and arguments live on the stack.
  for (let start = 0; start < units.length; start += 8192) {
    text += String.fromCharCode.apply(null, units.slice(start, start + 8192) as never);
  }
  return text;
}

export const latin1String = (bytes: Uint8Array): string =>
  bufferText(bytes, 'latin1', bytes.length) ?? stringOfUnits(bytes);

/** Like `latin1String`, and also quick in browsers. Not for other bytes: their 'latin1' is windows-1252. */
export function asciiString(bytes: Uint8Array): string {
  checkStringLength(bytes.length);
  return !nodeBuffer && utf8Decoder && bytes.length > 64 ? utf8Decoder.decode(bytes) : latin1String(bytes);
}
