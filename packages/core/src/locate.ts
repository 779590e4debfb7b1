import { checkCount, toUnits, unitAt } from './input/arguments.ts';
import type { EncodedText } from './model/types.ts';

/** A place in a text, counted from 1. */
export interface Position {
  line: number;
  column: number;
}

/**
 * Gives the line and column of an offset, in the offset's own units. LF, CRLF and CR each end a line.
 *
 * @throws {RangeError} If the offset is past the end.
 * @example
 * locate('Zm9v\r\nYm!y', 8) // => { line: 2, column: 3 }
 */
export function locate(text: EncodedText, offset: number): Position {
  const units = toUnits(text);
  if (checkCount('offset', offset) > units.length) throw new RangeError('offset is past the end of the text');
  let line = 1;
  let lineStart = 0;
  for (let index = 0; index < offset; index++) {
    const unit = unitAt(units, index);
    if (unit === 0x0a || (unit === 0x0d && unitAt(units, index + 1) !== 0x0a)) {
      line++;
      lineStart = index + 1;
    }
  }
  return { line, column: offset - lineStart + 1 };
}
