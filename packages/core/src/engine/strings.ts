import { CodecError } from '../errors/codec-error.ts';
import { bufferText, probe } from './platform.ts';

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

/** A character for each byte. Only ASCII is sure to stay itself, as a browser's 'latin1' is windows-1252. */
export const asciiString = (bytes: Uint8Array): string =>
  bufferText(bytes, 'latin1') ??
  probe(() => bytes.length > 256 && new TextDecoder('latin1').decode(bytes)) ??
  stringOfUnits(bytes);
