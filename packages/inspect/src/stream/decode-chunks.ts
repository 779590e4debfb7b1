import type { Finding } from '../model/finding.ts';
import { sniffEncoding } from '../text/file-encoding.ts';
import { AlphabetWatch } from './base64-watch.ts';
import { ChunkReader, type Chunks, through } from './chunk-reader.ts';
import { InputError, moved, movedError } from './input-error.ts';
import { decoderWithLineBreaks } from './line-breaks.ts';
import { codecName, codecOf, isBase64, type ReadOptions, type StreamOptions } from './options.ts';
import { TextFile } from './text-file.ts';
import type { StreamWrapper } from './wrappers.ts';

/**
 * Decodes a file of any length in constant memory. It may be saved as UTF-8 or UTF-16, and Base64 may be in a
 * data URL or a PEM block. Without a `mode`, the result is the bytes that `repair` would give, or an error:
 * text that needs a real repair is refused.
 *
 * @throws {InputError} At the first error, which may be after the last bytes.
 * @example
 * const decoded = [];
 * for await (const bytes of decodeChunks([utf8.encode('data:;base64,aG'), utf8.encode('k=')])) decoded.push(...bytes);
 * decoded // => [104, 105]
 */
export async function* decodeChunks(chunks: Chunks, options: StreamOptions = {}): AsyncGenerator<Uint8Array> {
  const { block, onFinding, ...bodyOptions } = options;
  const file = await TextFile.open(chunks);
  const reader = new ChunkReader(file.read());
  const inFile = (offset: number) => file.fileOffset(offset);
  const report = async (finding: Finding) => onFinding?.(moved(finding, inFile));
  // Errors about the file's encoding already count the file's bytes.
  const place = (error: unknown, offsetOf: (offset: number) => number) =>
    error instanceof InputError && error.finding.code === 'file-encoding'
      ? error
      : movedError(error, offsetOf);

  async function* decode(body: Chunks, wrapper?: StreamWrapper): AsyncGenerator<Uint8Array> {
    const start = reader.offset;
    const inText = (offset: number) => start + offset;
    try {
      if (options.mode) {
        const rules: ReadOptions = wrapper ? { ...bodyOptions, whitespace: 'ignore' } : bodyOptions;
        return yield* through<Uint8Array, Uint8Array>(codecOf(options).decoder(rules), body);
      }
      const { decodeChecked } = await import('./checked-body.ts');
      for (const finding of yield* decodeChecked(body, bodyOptions)) await report(moved(finding, inText));
    } catch (error) {
      throw place(error, inText);
    }
  }

  try {
    if (!isBase64(options)) return yield* decode(reader.rest());
    const { unwrap } = await import('./wrappers.ts');
    yield* unwrap(reader, block, { decode, report });
  } catch (error) {
    throw place(error, inFile);
  }
}

/**
 * Decodes the bytes exactly as they are, in the given `mode`: no wrapper, no byte order mark and no UTF-16.
 * Line breaks are allowed in every mode.
 *
 * @throws {InputError} At the first error.
 */
export async function* decodeRawChunks(
  chunks: Chunks,
  { onFinding, ...options }: StreamOptions = {},
): AsyncGenerator<Uint8Array> {
  const reader = new ChunkReader(chunks);
  const { encoding, bomLength } = sniffEncoding(await reader.peek(4));
  try {
    const decoder = decoderWithLineBreaks({ ...options, mode: options.mode ?? 'strict' });
    // Whoever asks to skip foreign characters may expect the other alphabet to be skipped too.
    const keepsOther = isBase64(options) && options.mode === 'lenient' && options.foreign === 'ignore';
    const alphabets = keepsOther ? new AlphabetWatch(codecName(options)) : undefined;
    for await (const chunk of reader.rest()) {
      alphabets?.add(chunk);
      yield decoder.push(chunk);
    }
    yield decoder.end();
    const finding = alphabets?.finding();
    if (finding) await onFinding?.(finding);
  } catch (thrown) {
    const error = movedError(thrown, (offset) => offset);
    if (!(error instanceof InputError) || (encoding === 'utf-8' && bomLength === 0)) throw error;
    const saved = encoding === 'utf-8' ? 'with a byte order mark' : `as ${encoding.toUpperCase()}`;
    const hint = `The file was saved ${saved}. Such a file can be read only when no mode is given.`;
    throw new InputError({ ...error.finding, hint });
  }
}
