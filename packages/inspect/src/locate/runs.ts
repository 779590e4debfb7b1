import type { Span } from '../model/finding.ts';
import type { Alphabet } from '../text/alphabets.ts';

/** A word or a piece of data: letters, digits and the alphabet's other characters, and any `=` after them. */
export interface Run extends Span {
  /** Where its `=` signs start. */
  dataEnd: number;
}

/** Towards the end of the text, or towards its start. */
export type Direction = 1 | -1;

export const EQUALS = 0x3d;
const tables = new Map<Alphabet, Uint8Array>();

export const widthOf = ({ start, end }: Span): number => end - start;
export const isPadded = ({ start, dataEnd, end }: Run): boolean => start < dataEnd && dataEnd < end;

export const [UPPER, DIGIT, NOT_HEX, NOT_BASE32, LETTER] = [2, 4, 8, 16, 32];

/** For each ASCII character, 0 if no run can hold it, and otherwise its classes. */
export function runCharacters(alphabet: Alphabet): Uint8Array {
  let table = tables.get(alphabet);
  if (!table) {
    const pattern = new RegExp(`[A-Za-z\\d${alphabet.characterClass}]`);
    table = Uint8Array.from({ length: 128 }, (_, code) => {
      const is = (kind: RegExp, flag: number) => (kind.test(String.fromCharCode(code)) ? flag : 0);
      return is(
        pattern,
        1 |
          is(/[a-z]/i, LETTER) |
          is(/[A-Z]/, UPPER) |
          is(/\d/, DIGIT) |
          is(/[^\da-f]/i, NOT_HEX) |
          is(/[^A-Z2-7]/, NOT_BASE32),
      );
    });
    tables.set(alphabet, table);
  }
  return table;
}

/** The nearest run that starts at or after `from`, or ends at or before it. It looks no further than `reach`. */
export function nextRun(
  text: string,
  from: number,
  direction: Direction,
  alphabet: Alphabet,
  reach = 256,
): Run | undefined {
  const table = runCharacters(alphabet);
  const ahead = direction > 0 ? 0 : -1;
  const last = direction > 0 ? text.length : 0;
  const kindAt = (at: number) => {
    if (direction * (last - at) <= 0) return 'none';
    const code = text.charCodeAt(at + ahead);
    return code < 128 && table[code] ? 'data' : code === EQUALS && alphabet.groups ? 'padding' : 'other';
  };
  let near = from;
  while (
    kindAt(near) === 'other' &&
    (Math.abs(near - from) < reach || (reach > 0 && text[near + ahead] === ' '))
  )
    near += direction;
  let middle = near;
  while (kindAt(middle) === (direction > 0 ? 'data' : 'padding')) middle += direction;
  let far = middle;
  while (kindAt(far) === (direction > 0 ? 'padding' : 'data')) far += direction;
  return far === near ? undefined : { start: Math.min(near, far), dataEnd: middle, end: Math.max(near, far) };
}

const TIMESTAMP =
  /(?<![\w:-]|[\da-f]:\r?\n\s*)(?:\d{4}[-/]\d\d[-/]\d\d(?:T\d\d:\d\d[\d:.]*(?:Z|[+-][\d:]{4,5})?)?|[0-2]\d:[0-5]\d:[0-6]\d(?:[.,]\d+)?Z?)(?![\w-]|:\w)/g;

/** Whether a run is part of a date or a time, whose numbers are valid hex. */
export function isInTimestamp(text: string, { start, end }: Run): boolean {
  if (end - start > 16 || !/^\d/.test(text.charAt(start))) return false;
  const from = Math.max(0, start - 32);
  if (!/[-/:]/.test(text.slice(from, end + 32))) return false;
  const times = text.slice(from, end + 32).matchAll(TIMESTAMP);
  return [...times].some(({ 0: time, index }) => from + index <= start && from + index + time.length >= end);
}
