import type { CodecError } from '../errors/codec-error.ts';

/** How far `setFromBase64` or `setFromHex` got. */
export interface SetResult {
  /** The characters of the text that were used. */
  read: number;
  /** The bytes that were written to the target. */
  written: number;
}

/** The standard asks for exactly `SyntaxError`, so the error with the code and the offset becomes its cause. */
export const syntaxError = (cause: CodecError): SyntaxError => new SyntaxError(cause.message, { cause });
