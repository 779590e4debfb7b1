export type Compression = 'gzip' | 'zlib' | 'deflate';

/** RFC 1952. */
export function isGzip(bytes: Uint8Array, at = 0): boolean {
  return bytes[at] === 0x1f && bytes[at + 1] === 0x8b && bytes[at + 2] === 8;
}

/** RFC 1950. One pair of random bytes in a thousand passes too. */
export function isZlib(bytes: Uint8Array): boolean {
  const method = bytes[0] ?? 0;
  return (method & 0x8f) === 8 && (method * 256 + (bytes[1] ?? 0)) % 31 === 0;
}

/** Rules out about half of all random data by the header of its first block (RFC 1951), without an inflater. */
export function mayBeDeflate(bytes: Uint8Array): boolean {
  const [first = 0, second = 0, third = 0, fourth = 0, fifth = 0] = bytes.subarray(0, 5);
  const blockType = (first >> 1) & 3;
  if (blockType === 0) return (second ^ fourth) === 0xff && (third ^ fifth) === 0xff;
  return blockType === 1 || (blockType === 2 && first >> 3 < 30 && (second & 31) < 30);
}
