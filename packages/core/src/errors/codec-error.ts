/** The kind of an error. */
export type ErrorCode =
  | 'invalid-character'
  | 'unexpected-padding'
  | 'data-after-padding'
  | 'invalid-length'
  | 'missing-padding'
  | 'trailing-bits'
  | 'overflow'
  | 'invalid-escape'
  | 'too-large'
  | 'malformed'
  | 'invalid-byte'
  | 'unexpected-continuation'
  | 'truncated-sequence'
  | 'overlong'
  | 'surrogate'
  | 'out-of-range'
  | 'lone-surrogate'
  | 'unmappable';

/** What a {@link CodecError} is made from. */
export interface CodecErrorInit {
  code: ErrorCode;
  offset: number;
  /** Default: 1. */
  length?: number | undefined;
  reason: string;
  hint: string;
  stage?: 'text' | undefined;
}

/** A {@link CodecError} as plain data. The constructor takes it back. */
export interface CodecErrorJson extends CodecErrorInit {
  name: 'CodecError';
  length: number;
  message: string;
}

/** The same in every copy of this package that a program loads. */
const BRAND = Symbol.for('sextet.CodecError');

/**
 * An error in the input. It never quotes more than the bad character, since the input may be a secret.
 * `instanceof CodecError` is also true of an error from another copy of this package.
 */
export class CodecError extends SyntaxError {
  override readonly name = 'CodecError';
  declare readonly code: ErrorCode;
  /** Index into the input as given: UTF-16 units of a string, bytes otherwise. In a stream, from its start. */
  declare readonly offset: number;
  /** How much to underline: the character or sequence, or 0 at the end of the input. */
  declare readonly length: number;
  /** The message without its place, for tools that give a line and column instead. */
  declare readonly reason: string;
  /** The likely cause, and how to fix it. */
  declare readonly hint: string;
  /** `'text'` when `decodeText` found bytes that are not UTF-8. `offset` then indexes the decoded bytes. */
  declare readonly stage?: 'text';

  constructor({ code, offset, length = 1, reason, hint, stage }: CodecErrorInit) {
    super(`${reason} at offset ${offset}${stage ? ' of the decoded bytes' : ''}.`);
    Object.assign(this, { code, offset, length, reason, hint }, stage && { stage });
  }

  static {
    Object.assign(CodecError.prototype, { [BRAND]: true });
  }

  /** Recognises an error from any copy of this package. A subclass keeps the usual test. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: `this` is the class to the right of `instanceof`.
    return this === CodecError ? BRAND in Object(value) : super[Symbol.hasInstance](value);
  }

  /** Gives a plain object that can cross to a worker. */
  toJSON(): CodecErrorJson {
    return { ...this, message: this.message };
  }
}

/** Runs `work`, and gives its error instead of throwing it. */
export function errorOf(work: () => unknown): { error?: CodecError } {
  try {
    work();
    return {};
  } catch (error) {
    if (error instanceof CodecError) return { error };
    throw error;
  }
}
