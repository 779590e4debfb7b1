/**
 * - `signed`: a signature or encryption covers the payload.
 * - `unsupported`: the value is in a form that can be read but not written.
 * - `unencodable`: the value's charset or format cannot hold the payload.
 * - `unknown-path`: the document has no such value.
 * - `conflict`: two edits change the same value.
 * - `malformed`: an edited document does not parse, or holds what its format does not allow.
 * - `too-large`: the document is past a limit.
 */
export type WriteErrorCode =
  'signed' | 'unsupported' | 'unencodable' | 'unknown-path' | 'conflict' | 'too-large' | 'malformed';

/** Says why a payload cannot be written back. Its message is for the user. */
export class WriteError extends Error {
  override readonly name = 'WriteError';
  readonly code: WriteErrorCode;
  /** From `encodeValues`: the line of the edited document that is the cause, from 1. The message names it too. */
  readonly line: number | undefined;

  constructor(code: WriteErrorCode, message: string, line?: number) {
    super(message);
    this.line = line;
    this.code = code;
  }
}
