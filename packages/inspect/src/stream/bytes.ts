import type { Bytes } from 'sextet';

export const LF = 0x0a;
export const CR = 0x0d;
export const SPACE = 0x20;

export function concat(parts: Uint8Array[]): Bytes {
  const joined = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    joined.set(part, offset);
    offset += part.length;
  }
  return joined;
}

export const startsWith = (bytes: Uint8Array, start: Uint8Array): boolean =>
  start.every((byte, index) => byte === bytes[index]);

/** The index of the first of the wanted bytes, or the length if there is none. */
export function indexOfAny(bytes: Uint8Array, wanted: number[]): number {
  let first = bytes.length;
  for (const byte of wanted) {
    const index = bytes.indexOf(byte);
    if (index >= 0 && index < first) first = index;
  }
  return first;
}

/** Keeps a copy of the last bytes of a stream. */
export class LastBytes {
  readonly #kept: Bytes;
  #length = 0;

  constructor(count: number) {
    this.#kept = new Uint8Array(count);
  }

  get bytes(): Bytes {
    return this.#kept.subarray(0, this.#length);
  }

  add(chunk: Uint8Array): void {
    const added = chunk.subarray(-this.#kept.length);
    const older = Math.min(this.#length, this.#kept.length - added.length);
    this.#kept.copyWithin(0, this.#length - older, this.#length);
    this.#kept.set(added, older);
    this.#length = older + added.length;
  }
}
