import { CodecError } from 'sextet';

/** The result of a parser, or its `CodecError`. Any other error is a bug, and is thrown. */
export function attempt<Result>(read: () => Result): Result | CodecError {
  try {
    return read();
  } catch (error) {
    if (error instanceof CodecError) return error;
    throw error;
  }
}
