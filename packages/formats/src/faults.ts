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

type Change = Partial<Pick<CodecError, 'offset' | 'length' | 'reason' | 'hint'>>;

/** Runs `read`, and restates its fault in the terms of the enclosing format. */
export function restating<T>(read: () => T, change: (fault: CodecError) => Change): T {
  try {
    return read();
  } catch (fault) {
    if (!(fault instanceof CodecError)) throw fault;
    throw new CodecError({ ...fault.toJSON(), ...change(fault) });
  }
}

/** Runs `read` on a part of the text, so that its fault points into the whole. */
export function readPart<T>(text: string, start: number, end: number, read: (part: string) => T): T {
  return restating(
    () => read(text.slice(start, end)),
    (fault) => ({ offset: start + fault.offset }),
  );
}
