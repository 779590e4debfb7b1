import { type FileEncoding, sniffEncoding } from '@sextet/inspect';
import { CodecError, utf16be, utf16le } from 'sextet';
import { Failure } from '../failure.ts';
import { type Chunks, Reader, through } from './reader.ts';

const SAMPLE = 1024;

/**
 * Gives a text file as UTF-8 without a byte order mark, however it was saved. Where the text may be anything,
 * zeros are no evidence of UTF-16 and only a mark counts.
 */
export async function* asUtf8(
  chunks: Chunks,
  onMark?: (saved: FileEncoding) => Promise<void>,
): AsyncGenerator<Uint8Array> {
  const reader = new Reader(chunks);
  // Four bytes tell a mark or rule out UTF-16, and waiting for more would hold up a slow pipe.
  const start = await reader.peek(4);
  const saved = sniffEncoding(start.includes(0) && !onMark ? await reader.peek(SAMPLE) : start);
  if (saved.bomLength > 0) await onMark?.(saved);
  reader.take(saved.bomLength);
  if (saved.encoding === 'utf-8' || (onMark && saved.bomLength === 0)) return yield* reader.rest();

  try {
    const decoder = (saved.encoding === 'utf-16le' ? utf16le : utf16be).decoder();
    for await (const text of through(decoder, reader.rest())) yield Buffer.from(text);
  } catch (error) {
    if (!(error instanceof CodecError)) throw error;
    const hint = `The file starts like ${saved.encoding.toUpperCase()} text, but is cut off or damaged.`;
    throw new Failure(1, `${error.reason} at offset ${error.offset + saved.bomLength}`, { hint });
  }
}
