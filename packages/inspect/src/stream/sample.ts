import { latin1 } from 'sextet';
import { ChunkReader, type Chunks } from './chunk-reader.ts';
import { TextFile } from './text-file.ts';
import { findWrapper, OPENING_LIMIT, type StreamWrapper } from './wrappers.ts';

/** Whole groups in every codec. */
const ALIGNED_LENGTH = 40;

/** The start of a long file of encoded text. */
export interface FileSample {
  /** What the text is wrapped in. A wrapper always holds Base64. */
  wrapper?: StreamWrapper;
  /** The first encoded characters, cut between groups, so that `inspect` can tell the codec from them. */
  text: string;
}

/**
 * Reads the first 64 KiB of a file's text, to choose a codec for `decodeChunks`.
 *
 * @throws {InputError} If the file is damaged UTF-16.
 */
export async function sampleFile(chunks: Chunks): Promise<FileSample> {
  const file = await TextFile.open(chunks);
  const head = latin1.decode(await new ChunkReader(file.read()).peek(OPENING_LIMIT));
  const { wrapper, bodyStart } = findWrapper(head) ?? {};
  const body = head.slice(bodyStart);
  let end = body.length;
  for (let spare = body.replace(/\s/g, '').length % ALIGNED_LENGTH; spare > 0; end--) {
    if (/\S/.test(body.charAt(end - 1))) spare--;
  }
  return { wrapper, text: body.slice(0, end) };
}
