import { Inflate } from 'fflate';
import type { Bytes } from 'sextet';

/** Deflate expands at most 1,032 times, so one step gives at most about 16 MiB. */
const LONGEST_STEP = 16_384;
const SHORTEST_STEP = 128;
/** Steps that give less than this fit fflate's own buffer, which makes them several times as fast. */
const STEP_OUTPUT = 131_072;
/** A stored block gives nothing until all of its 64 KiB are in. Longer silence means that the stream has ended. */
const LONGEST_SILENCE = 80_000;
const WORK_BETWEEN_PAUSES = 8 * 2 ** 20;

export interface Budget {
  /** The most bytes to inflate. */
  bytes: number;
  signal?: AbortSignal;
}

export interface Inflated {
  bytes: Bytes;
  outcome: 'whole' | 'cut-off' | 'corrupt' | 'too-large';
}

/** Inflates raw deflate data in small steps, so as to stop at the limit. Bytes after the stream are ignored. */
export async function inflateRaw(data: Uint8Array, { bytes: limit, signal }: Budget): Promise<Inflated> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  const inflater = new Inflate((chunk) => {
    if (chunk.length > 0) chunks.push(chunk);
    size += chunk.length;
  });
  let outcome: Inflated['outcome'] = 'whole';
  try {
    let pauseAt = WORK_BETWEEN_PAUSES;
    let step = SHORTEST_STEP * 4;
    for (let at = 0, silence = 0; at < data.length && silence < LONGEST_SILENCE && size <= limit; ) {
      const before = size;
      inflater.push(data.subarray(at, at + step));
      at += step;
      silence = size > before ? 0 : silence + step;
      step =
        size - before > STEP_OUTPUT ? Math.max(SHORTEST_STEP, step / 2) : Math.min(LONGEST_STEP, step * 2);
      if (signal && size > pauseAt) {
        pauseAt += WORK_BETWEEN_PAUSES;
        await new Promise((resume) => setTimeout(resume));
        signal.throwIfAborted();
      }
    }
    if (size > limit) return { bytes: new Uint8Array(), outcome: 'too-large' };
    // Past the last block, fflate takes anything and gives nothing. Before it, it takes these for more data.
    const whole = { size, chunks: chunks.length };
    try {
      inflater.push(Uint8Array.of(0xff, 0xff, 0xff, 0xff), true);
      if (size > whole.size) outcome = 'cut-off';
    } catch {
      outcome = 'cut-off';
    }
    chunks.length = whole.chunks;
  } catch (error) {
    if (signal?.aborted) throw error;
    outcome = 'corrupt';
  }
  return { bytes: concatenate(chunks), outcome };
}

export function concatenate(chunks: Uint8Array[]): Bytes {
  const bytes = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, at);
    at += chunk.length;
  }
  return bytes;
}
