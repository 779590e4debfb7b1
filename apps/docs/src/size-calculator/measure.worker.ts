import type { CodecOptions } from 'sextet';
import { measure, type SizeMeasurement } from './measure.ts';

/** A new request ends the one before it. One without content only does that. */
export interface Request {
  id: number;
  content?: Blob;
  options: CodecOptions;
}

export type MeasureReply = { id: number } & ({ measurement: SizeMeasurement } | { failed: true });

const reply = (message: MeasureReply) => postMessage(message);
let current = new AbortController();

addEventListener('message', async ({ data: { id, content, options } }: MessageEvent<Request>) => {
  current.abort();
  current = new AbortController();
  if (!content) return;
  try {
    for await (const measurement of measure(content, options, current.signal)) reply({ id, measurement });
  } catch {
    reply({ id, failed: true });
  }
});
