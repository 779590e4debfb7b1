import { CodecError, describeCharacter } from 'sextet';

export function malformed(offset: number, length: number, reason: string, hint: string): CodecError {
  return new CodecError({ code: 'malformed', offset, length, reason, hint });
}

export function unexpectedCharacter(text: string, offset: number, hint: string): CodecError {
  const codePoint = text.codePointAt(offset) ?? 0;
  return new CodecError({
    code: 'invalid-character',
    offset,
    length: codePoint > 0xffff ? 2 : 1,
    reason: `Unexpected ${describeCharacter(codePoint)}`,
    hint,
  });
}

type ErrorChange = Partial<Pick<CodecError, 'offset' | 'length' | 'reason' | 'hint'>>;

/** Runs `read`, and restates its error in the terms of the enclosing format. */
export function mapError<T>(read: () => T, change: (error: CodecError) => ErrorChange): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof CodecError)) throw error;
    throw new CodecError({ ...error.toJSON(), ...change(error) });
  }
}

/** Runs `read` on a part of the text, so that its error points into the whole. */
export function readPart<T>(text: string, start: number, end: number, read: (part: string) => T): T {
  return mapError(
    () => read(text.slice(start, end)),
    (error) => ({ offset: start + error.offset }),
  );
}
