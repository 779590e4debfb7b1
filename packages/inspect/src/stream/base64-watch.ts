import type { Finding } from '../model/finding.ts';
import { indexOfAny, SPACE } from './bytes.ts';
import { InputError } from './input-error.ts';

const STANDARD_ONLY = [0x2b, 0x2f];
const URL_ONLY = [0x2d, 0x5f];

/** Looks at each chunk of Base64 for two things that lenient mode takes without a word. */
export class Base64Watch {
  #offset = 0;
  #inLine = false;
  #spaceAt: number | undefined;
  #standardAt: number | undefined;
  #urlAt: number | undefined;

  /** A finding, once characters of both alphabets have been seen. */
  mixedAlphabets(): Finding | undefined {
    if (this.#standardAt === undefined || this.#urlAt === undefined) return;
    return {
      code: 'mixed-alphabets',
      severity: 'repaired',
      message: 'Read a mix of the standard and URL-safe alphabets',
      hint: 'An encoder uses either "+" and "/", or "-" and "_". Check that no character was replaced.',
      layer: 0,
      offset: Math.max(this.#standardAt, this.#urlAt),
      length: 1,
    };
  }

  /** @throws {InputError} At a space inside a line. It may be a `+` that a URL lost. */
  add(chunk: Uint8Array): void {
    const first = (wanted: number[]) => {
      const index = indexOfAny(chunk, wanted);
      return index < chunk.length ? this.#offset + index : undefined;
    };
    this.#standardAt ??= first(STANDARD_ONLY);
    this.#urlAt ??= first(URL_ONLY);

    const hasSpace = this.#spaceAt !== undefined || chunk.includes(SPACE);
    for (let index = hasSpace ? 0 : Math.max(0, chunk.length - 1); index < chunk.length; index++) {
      const byte = chunk[index] as number;
      if (byte > SPACE && this.#spaceAt !== undefined) throw spaceInLine(this.#spaceAt);
      if (byte === SPACE && this.#inLine) this.#spaceAt ??= this.#offset + index;
      if (byte < SPACE) this.#spaceAt = undefined;
      if (byte !== SPACE) this.#inLine = byte > SPACE;
    }
    this.#offset += chunk.length;
  }
}

const spaceInLine = (offset: number) =>
  new InputError({
    code: 'whitespace',
    message: 'Unexpected space inside a line',
    hint: 'Input this long is read as a stream, without repairs, and the space may once have been a "+". If the spaces are only layout, use lenient mode.',
    offset,
    length: 1,
  });
