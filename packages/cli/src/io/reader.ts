import { CHUNK_SIZE } from '../limits.ts';

/** Bytes in order. A chunk may be overwritten once the next is asked for. */
export type Chunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

export const asBuffer = (bytes: Uint8Array) => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

/** Reads chunks once, with a look ahead. */
export class Reader {
  /** How many bytes have been taken. */
  offset = 0;
  readonly #source: AsyncIterator<Uint8Array> | Iterator<Uint8Array>;
  #ahead: Buffer = Buffer.alloc(0);
  #ended = false;

  constructor(source: Chunks) {
    this.#source =
      Symbol.asyncIterator in source ? source[Symbol.asyncIterator]() : source[Symbol.iterator]();
  }

  /** The next `count` bytes, or all that are left, without taking them. */
  async peek(count: number): Promise<Buffer> {
    if (this.#ahead.length < count && !this.#ended) {
      // Memory that is never written to costs nothing, so this is made whole at once.
      let gathered = Buffer.allocUnsafeSlow(count + CHUNK_SIZE);
      let length = this.#ahead.copy(gathered);
      while (length < count && !this.#ended) {
        const chunk = await this.#pull();
        if (length + chunk.length > gathered.length)
          gathered = Buffer.concat([gathered], length + chunk.length);
        length += chunk.copy(gathered, length);
      }
      this.#ahead = gathered.subarray(0, length);
    }
    return this.#ahead.subarray(0, count);
  }

  /** Takes bytes that have been peeked at. */
  take(count: number): Buffer {
    const taken = this.#ahead.subarray(0, count);
    this.#ahead = this.#ahead.subarray(count);
    this.offset += taken.length;
    return taken;
  }

  /** Takes everything up to the first of the marks, or to the end. */
  async *until(...marks: string[]): AsyncGenerator<Buffer> {
    const longest = Math.max(1, ...marks.map((mark) => mark.length));
    for (;;) {
      if (this.#ahead.length === 0) this.#ahead = await this.#pull();
      const whole = (await this.peek(longest)).length === longest;
      const window = this.#ahead.subarray(0, CHUNK_SIZE);
      const found = Math.min(...marks.map((mark) => window.indexOf(mark)).filter((index) => index >= 0));
      // The last few bytes wait, as they may be the start of a mark.
      const count = Math.min(found, whole ? window.length - longest + 1 : window.length);
      if (count === 0) return;
      yield this.take(count);
    }
  }

  rest(): AsyncGenerator<Buffer> {
    return this.until();
  }

  async #pull(): Promise<Buffer> {
    while (!this.#ended) {
      const next = await this.#source.next();
      if (next.done) this.#ended = true;
      else if (next.value.length > 0) return asBuffer(next.value);
    }
    return Buffer.alloc(0);
  }
}

/** Runs chunks through an incremental encoder or decoder. */
export async function* through<In, Out>(
  coder: { push(chunk: In): Out; end(): Out },
  chunks: AsyncIterable<In> | Iterable<In>,
): AsyncGenerator<Out> {
  for await (const chunk of chunks) yield coder.push(chunk);
  yield coder.end();
}

export async function gather(chunks: Chunks): Promise<Buffer> {
  const parts = [];
  for await (const chunk of chunks) parts.push(Buffer.from(chunk));
  return Buffer.concat(parts);
}
