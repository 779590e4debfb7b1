/**
 * - `signed`: a signature or encryption covers the payload.
 * - `unsupported`: the value is in a form that can be read but not written.
 * - `unencodable`: the value's charset or format cannot hold the payload.
 * - `unknown-path`: the document has no such value.
 * - `conflict`: two edits change the same value.
 * - `too-large`: the document is past a limit.
 */
export type WriteErrorCode =
  'signed' | 'unsupported' | 'unencodable' | 'unknown-path' | 'conflict' | 'too-large';

/** Says why a payload cannot be written back. Its message is for the user. */
export class WriteError extends Error {
  override readonly name = 'WriteError';
  readonly code: WriteErrorCode;

  constructor(code: WriteErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}
