import {
  Z_BUF_ERROR,
  Z_NEED_DICT,
  Z_NO_FLUSH,
  Z_OK,
  Z_STREAM_END,
  ZStream,
  zlibInflate,
  zlibInflateInit2,
  zlibInflateReset,
  zlibInflateSetDictionary,
} from 'pako';
import type { Bytes } from 'sextet';
import type { Compression } from './containers.ts';

export interface Budget {
  /** The most bytes to inflate. */
  bytes: number;
  signal?: AbortSignal;
}

export interface Inflated {
  bytes: Bytes;
  outcome: 'whole' | 'cut-off' | 'corrupt' | 'too-large' | 'needs-dictionary';
  /** How many bytes of the data the inflater took. */
  end: number;
}

/** zlib's way of naming the container. */
const WINDOW_BITS = { gzip: 31, zlib: 15, deflate: -15 };
const LARGEST_CHUNK = 2 ** 20;
const WORK_BETWEEN_PAUSES = 8 * 2 ** 20;

/** Inflates a chunk at a time, so as to stop at the limit. It reads every member of a gzip file. */
export async function runInflater(
  format: Compression,
  data: Uint8Array,
  { bytes: limit, signal }: Budget,
  dictionary?: Uint8Array,
): Promise<Inflated> {
  const stream = new ZStream();
  zlibInflateInit2(stream, WINDOW_BITS[format]);
  if (dictionary) zlibInflateSetDictionary(stream, dictionary);
  stream.input = data;
  stream.avail_in = data.length;
  const chunks: Uint8Array[] = [];
  let size = 0;
  let pauseAt = WORK_BETWEEN_PAUSES;
  let outcome: Inflated['outcome'] | undefined;
  while (!outcome) {
    if (stream.avail_out === 0) {
      stream.avail_out = Math.min(LARGEST_CHUNK, Math.max(512, size, 4 * data.length));
      stream.output = new Uint8Array(stream.avail_out);
      stream.next_out = 0;
      chunks.push(stream.output);
    }
    const room = stream.avail_out;
    const status = zlibInflate(stream, Z_NO_FLUSH);
    size += room - stream.avail_out;
    if (size > limit) return { bytes: new Uint8Array(), outcome: 'too-large', end: stream.next_in };
    if (status === Z_STREAM_END) {
      const hasMember =
        format === 'gzip' && data[stream.next_in] === 0x1f && (data[stream.next_in + 1] ?? 0x8b) === 0x8b;
      if (hasMember) zlibInflateReset(stream);
      else outcome = 'whole';
    } else if (status === Z_OK || status === Z_BUF_ERROR) {
      if (stream.avail_out > 0) outcome = 'cut-off';
    } else {
      outcome = status === Z_NEED_DICT ? 'needs-dictionary' : 'corrupt';
    }
    if (signal && size > pauseAt) {
      pauseAt += WORK_BETWEEN_PAUSES;
      await new Promise((resume) => setTimeout(resume));
      signal.throwIfAborted();
    }
  }
  return { bytes: join(chunks, size), outcome, end: stream.next_in };
}

/** Every chunk but the last is full. */
function join(chunks: Uint8Array[], size: number): Bytes {
  const bytes = new Uint8Array(size);
  let at = 0;
  for (const chunk of chunks) {
    bytes.set(chunk.subarray(0, size - at), at);
    at += chunk.length;
  }
  return bytes;
}
