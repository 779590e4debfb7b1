import type { Bytes } from 'sextet';
import { type Compression, isGzip } from './containers.ts';

const GZIP_HEADER = 10;
/** The flags for the parts of a gzip header that describe the old content: its checksum and the extra field. */
const STALE_FLAGS = 2 | 4;

/**
 * Compresses bytes. `like` is compressed data whose level to keep and, for gzip, whose file name and time.
 * The compressor loads on first use.
 */
export async function compress(format: Compression, bytes: Uint8Array, like?: Uint8Array): Promise<Bytes> {
  // The main entry would put the compressor into the chunk that every inflation loads.
  const { deflate, deflateRaw, gzip } = await import('pako/browser/deflate');
  if (format === 'deflate') return deflateRaw(bytes);
  if (format === 'zlib') return deflate(bytes, { level: [1, 5, 6, 9][(like?.[1] ?? 0x9c) >> 6] });
  if (!like || !isGzip(like) || like.length < GZIP_HEADER) return gzip(bytes);
  const body = gzip(bytes, { level: like[8] === 2 ? 9 : like[8] === 4 ? 1 : 6 }).subarray(GZIP_HEADER);
  const header = gzipHeaderLike(like);
  const file = new Uint8Array(header.length + body.length);
  file.set(header);
  file.set(body, header.length);
  return file;
}

function gzipHeaderLike(original: Uint8Array): number[] {
  const flags = original[3] ?? 0;
  const start = GZIP_HEADER + (flags & 4 ? 2 + (original[10] ?? 0) + 256 * (original[11] ?? 0) : 0);
  let end = start;
  // The name and the comment each end with a zero.
  for (const flag of [8, 16]) if (flags & flag && end > 0) end = original.indexOf(0, end) + 1;
  const header = [...original.subarray(0, GZIP_HEADER), ...original.subarray(start, end)];
  header[3] = end > 0 ? flags & 31 & ~STALE_FLAGS : 0;
  return header;
}
