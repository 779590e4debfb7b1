import { type Bytes, type Incremental, latin1 } from 'sextet';
import { concat, startsWith } from './bytes.ts';

/** Bytes in order. A chunk may be overwritten once the next is asked for. */
export type Chunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

/** Longer chunks are passed on in parts, so that working memory stays small. */
const LONGEST_CHUNK = 2 ** 20;

const NOTHING = new Uint8Array();

/**
 * Reads chunks once, and can look ahead. Where it can, it passes on views of the chunks themselves, so a
 * Node `Buffer` stays one and keeps its faster `indexOf`.
 */
export class ChunkReader {
  /** How many bytes have been taken. */
  offset = 0;
  readonly #source: AsyncIterator<Uint8Array> | Iterator<Uint8Array>;
  #ahead: Uint8Array = NOTHING;
  #ended = false;

  constructor(source: Chunks) {
    this.#source =
      Symbol.asyncIterator in source ? source[Symbol.asyncIterator]() : source[Symbol.iterator]();
  }

  /** The next `count` bytes, or all that are left, without taking them. */
  async peek(count: number): Promise<Uint8Array> {
    if (this.#ahead.length === 0) this.#ahead = await this.#pull();
    if (this.#ahead.length < count && !this.#ended) {
      // Memory that is never written to costs nothing, so all of it is asked for at once.
      let gathered = new Uint8Array(count + LONGEST_CHUNK);
      gathered.set(this.#ahead);
      let { length } = this.#ahead;
      while (length < count && !this.#ended) {
        const chunk = await this.#pull();
        if (length + chunk.length <= gathered.length) gathered.set(chunk, length);
        else gathered = concat([gathered.subarray(0, length), chunk]);
        length += chunk.length;
      }
      this.#ahead = gathered.subarray(0, length);
    }
    return this.#ahead.subarray(0, count);
  }

  /** Takes bytes that have been peeked at. */
  take(count: number): Uint8Array {
    const ahead = this.#ahead;
    const taken = count < ahead.length ? ahead.subarray(0, count) : ahead;
    this.#ahead = count < ahead.length ? ahead.subarray(count) : NOTHING;
    this.offset += taken.length;
    return taken;
  }

  /** Takes everything before the first of the ASCII marks, or all that is left. */
  async *until(...marks: string[]): AsyncGenerator<Uint8Array> {
    const wanted = marks.map((mark) => latin1.encode(mark));
    const longest = Math.max(...marks.map((mark) => mark.length));
    for (;;) {
      if (this.#ahead.length === 0) this.#ahead = await this.#pull();
      const window = this.#ahead.subarray(0, LONGEST_CHUNK);
      if (window.length === 0) return;
      const count = Math.min(window.length, ...wanted.map((mark) => possibleStart(window, mark)));
      if (count === 0) {
        const next = await this.peek(longest);
        if (wanted.some((mark) => startsWith(next, mark))) return;
      }
      yield this.take(Math.max(1, count));
    }
  }

  /** Takes all that is left. */
  async *rest(): AsyncGenerator<Uint8Array> {
    for (;;) {
      if (this.#ahead.length === 0) this.#ahead = await this.#pull();
      if (this.#ahead.length === 0) return;
      yield this.take(LONGEST_CHUNK);
    }
  }

  async #pull(): Promise<Uint8Array> {
    while (!this.#ended) {
      const next = await this.#source.next();
      if (next.done) this.#ended = true;
      else if (next.value.length > 0) return next.value;
    }
    return NOTHING;
  }
}

/** Where the mark starts, or may start if the window ends in the middle of it. */
function possibleStart(window: Uint8Array, mark: Uint8Array): number {
  const [first = 0, second] = mark;
  for (let at = window.indexOf(first); at >= 0; at = window.indexOf(first, at + 1)) {
    if (second !== undefined && (window[at + 1] ?? second) !== second) continue;
    if (startsWith(mark, window.subarray(at, at + mark.length))) return at;
  }
  return window.length;
}

/** Runs chunks through an incremental encoder or decoder. */
export async function* through<In, Out>(
  coder: Incremental<In, Out>,
  chunks: AsyncIterable<In> | Iterable<In>,
): AsyncGenerator<Out> {
  for await (const chunk of chunks) yield coder.push(chunk);
  yield coder.end();
}

/** Joins chunks into one array. */
export async function gather(chunks: Chunks): Promise<Bytes> {
  const parts = [];
  for await (const chunk of chunks) parts.push(new Uint8Array(chunk));
  return concat(parts);
}
