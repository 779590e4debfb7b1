// Only ever imported on demand, so that bundlers give the labels and tables a chunk of their own.
import { TextDecoder } from '@exodus/bytes/encoding-lite.js';

export { normalizeEncoding } from '@exodus/bytes/encoding-lite.js';

/** Gives one UTF-16 unit for each byte, and U+FFFD for a byte that the charset leaves unassigned. */
export function singleByteReader(name: string): (bytes: Uint8Array) => string {
  const decoder = new TextDecoder(name);
  return (bytes) => decoder.decode(bytes);
}
