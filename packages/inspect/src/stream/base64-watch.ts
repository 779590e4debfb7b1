import type { CodecName } from 'sextet';
import type { Finding } from '../model/finding.ts';
import { indexOfAny, SPACE } from './bytes.ts';
import { InputError } from './input-error.ts';

const STANDARD_ONLY = [0x2b, 0x2f];
const URL_ONLY = [0x2d, 0x5f];

/** Whether the text has a character that only this Base64 alphabet has. */
export const usesOwnAlphabet = (text: Uint8Array, codec: CodecName): boolean =>
  indexOfAny(text, codec === 'base64url' ? URL_ONLY : STANDARD_ONLY) < text.length;

/** Notices which of the two Base64 alphabets a stream uses. Lenient mode reads both without a word. */
export class AlphabetWatch {
  readonly #codec: CodecName;
  #offset = 0;
  #standardAt: number | undefined;
  #urlAt: number | undefined;

  constructor(codec: CodecName) {
    this.#codec = codec;
  }

  add(chunk: Uint8Array): void {
    const first = (wanted: number[]) => {
      const index = indexOfAny(chunk, wanted);
      return index < chunk.length ? this.#offset + index : undefined;
    };
    this.#standardAt ??= first(STANDARD_ONLY);
    this.#urlAt ??= first(URL_ONLY);
    this.#offset += chunk.length;
  }

  finding(): Finding | undefined {
    const isUrl = this.#codec === 'base64url';
    const [own, other] = isUrl ? [this.#urlAt, this.#standardAt] : [this.#standardAt, this.#urlAt];
    if (other === undefined) return;
    const shared = { severity: 'repaired', layer: 0, offset: Math.max(own ?? 0, other), length: 1 } as const;
    if (own === undefined)
      return {
        ...shared,
        code: 'other-alphabet',
        message: `Read the ${isUrl ? 'standard' : 'URL-safe'} alphabet`,
      };
    return {
      ...shared,
      code: 'mixed-alphabets',
      message: 'Read a mix of the standard and URL-safe alphabets',
      hint: 'An encoder uses either "+" and "/", or "-" and "_". Check that no character was replaced.',
    };
  }
}

/** Refuses a space inside a line of Base64, since it may be a `+` that a URL lost. */
export class SpaceWatch {
  #offset = 0;
  #inLine = false;
  #spaceAt: number | undefined;

  add(chunk: Uint8Array): void {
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
