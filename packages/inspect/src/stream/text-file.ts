import { CodecError, utf8, utf16be, utf16le } from 'sextet';
import { type FileEncoding, sniffEncoding } from '../text/file-encoding.ts';
import { LF } from './bytes.ts';
import { ChunkReader, type Chunks } from './chunk-reader.ts';
import { findingOf, InputError } from './input-error.ts';

const SNIFFED = 1024;

/** An error is found within this many bytes of its place, so older text is not kept. */
const REMEMBERED = 4 * 2 ** 20;

interface ConvertedChunk {
  start: number;
  fileOffset: number;
  bytes: Uint8Array;
}

/** A text file of any length, read as UTF-8 without a byte order mark, however it was saved. */
export class TextFile {
  readonly saved: FileEncoding;
  readonly #reader: ChunkReader;
  readonly #recent: ConvertedChunk[] = [];

  private constructor(reader: ChunkReader, saved: FileEncoding) {
    this.#reader = reader;
    this.saved = saved;
  }

  /** With `needsMark`, only a byte order mark shows UTF-16. Use it where zeros may be data. */
  static async open(chunks: Chunks, { needsMark = false } = {}): Promise<TextFile> {
    const reader = new ChunkReader(chunks);
    // Look no further than needed, so that a slow pipe is not held up.
    let start = await reader.peek(2);
    if (start[0] === 0xef) start = await reader.peek(3);
    else if (start.includes(0) && !needsMark) start = await reader.peek(SNIFFED);
    const saved = sniffEncoding(start);
    reader.take(saved.bomLength);
    return new TextFile(reader, saved);
  }

  /** @throws {InputError} If UTF-16 is damaged. Its offset counts the file's bytes. */
  read(): AsyncGenerator<Uint8Array> {
    return this.saved.encoding === 'utf-8' ? this.#reader.rest() : this.#convert();
  }

  /** Turns an offset in what `read` recently gave into an offset in the file. */
  fileOffset(offset: number): number {
    const { encoding, bomLength } = this.saved;
    if (encoding === 'utf-8') return bomLength + offset;
    const chunk = this.#recent.filter(({ start }) => start <= offset).at(-1);
    if (!chunk) return bomLength + 2 * offset;
    const before = utf8.decode(chunk.bytes.subarray(0, offset - chunk.start), { errors: 'replace' });
    return chunk.fileOffset + 2 * before.length;
  }

  async *#convert(): AsyncGenerator<Uint8Array> {
    const { encoding, bomLength } = this.saved;
    const decoder = (encoding === 'utf-16le' ? utf16le : utf16be).decoder();
    let [start, fileOffset, lastByte] = [0, bomLength, 0];
    try {
      for await (const chunk of this.#reader.rest()) {
        const text = decoder.push(chunk);
        const bytes = utf8.encode(text);
        this.#recent.push({ start, fileOffset, bytes });
        while ((this.#recent[1]?.start ?? start) < start - REMEMBERED) this.#recent.shift();
        start += bytes.length;
        fileOffset += 2 * text.length;
        lastByte = chunk.at(-1) ?? 0;
        yield bytes;
      }
      // A tool that knows nothing of UTF-16 may have added or dropped half of the final line break.
      const endsInHalfBreak = this.#reader.offset === fileOffset + 1 && (lastByte === 0 || lastByte === LF);
      if (!endsInHalfBreak) decoder.end();
    } catch (error) {
      if (!(error instanceof CodecError)) throw error;
      const hint = `The file starts like ${encoding.toUpperCase()} text, but is cut off or damaged.`;
      const offset = bomLength + error.offset;
      throw new InputError({ ...findingOf(error), code: 'file-encoding', offset, hint });
    }
  }
}
