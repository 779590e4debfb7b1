import type { Bytes } from 'sextet';

/** Collects bytes whose count is not known beforehand. */
export class ByteSink {
  #buffer = new Uint8Array(256);
  /** Lowering it drops the last bytes. */
  length = 0;

  push(byte: number): void {
    if (this.length === this.#buffer.length) this.#grow(1);
    this.#buffer[this.length++] = byte;
  }

  append(bytes: Uint8Array): void {
    if (this.length + bytes.length > this.#buffer.length) this.#grow(bytes.length);
    this.#buffer.set(bytes, this.length);
    this.length += bytes.length;
  }

  at(index: number): number {
    return this.#buffer[index] ?? 0;
  }

  toBytes(): Bytes {
    return this.#buffer.slice(0, this.length);
  }

  #grow(extra: number): void {
    const larger = new Uint8Array(Math.max(this.#buffer.length * 2, this.length + extra));
    larger.set(this.#buffer);
    this.#buffer = larger;
  }
}
