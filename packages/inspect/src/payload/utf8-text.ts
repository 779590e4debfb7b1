import { latin1, utf8 } from 'sextet';
import { textEnd } from '../scoring/is-text.ts';

const QUICK_LOOK = 64;

/** The text, if the bytes are valid UTF-8. */
export function readUtf8(bytes: Uint8Array): string | undefined {
  // The decoder's errors are slow to build, and most binary data shows at once.
  const end = textEnd(bytes, 0, QUICK_LOOK);
  if (end < QUICK_LOOK && (bytes[end] ?? 0) > 0x7f) return undefined;
  const { text, error } = utf8.tryDecode(bytes);
  return error ? undefined : text;
}

/** The text, if the bytes are only printable ASCII, tabs and line breaks. */
export function readPlainAscii(bytes: Uint8Array): string | undefined {
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at] ?? 0;
    if (byte > 0x7e || (byte < 0x20 && byte !== 9 && byte !== 10 && byte !== 13)) return undefined;
  }
  return latin1.decode(bytes);
}

/** As `readUtf8` for the first `length` bytes, which may end inside a character. */
export function readUtf8Start(bytes: Uint8Array, length: number): string | undefined {
  if (bytes.length <= length) return readUtf8(bytes);
  let end = length;
  while (end > length - 3 && ((bytes[end] ?? 0) & 0xc0) === 0x80) end--;
  return readUtf8(bytes.subarray(0, end));
}
