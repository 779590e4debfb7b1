import { latin1, utf8 } from 'sextet';

/** The text, if the bytes are valid UTF-8. Most payloads are short, and an error costs more than reading them. */
export function readUtf8(bytes: Uint8Array): string | undefined {
  const text = utf8.decode(bytes, { errors: 'replace' });
  const isValid = !text.includes('\ufffd') || (bytes.includes(0xbd) && !utf8.tryDecode(bytes).error);
  return isValid ? text : undefined;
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
