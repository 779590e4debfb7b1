import { malformed } from '../input/errors.ts';
import type { TextRange } from '../input/scanning.ts';

/** The offset at the start of a line, and where it stands in the text. */
export interface RowAddress extends TextRange {
  digits: string;
}

// The low digits are enough to compare neighbours, and fit a number even in a 64-bit address.
const LOW_DIGITS = 12;

export function distance(from: RowAddress, to: RowAddress, radix: number): number {
  if (radix < 16 && (radix === 8 ? /[^0-7]/ : /\D/).test(from.digits + to.digits)) return Number.NaN;
  const value = ({ digits }: RowAddress) => Number.parseInt(digits.slice(-LOW_DIGITS), radix);
  return value(to) - value(from);
}

/** Narrows the possible radixes to those in which an offset follows from the one before. */
export function narrowRadixes(
  radixes: number[],
  from: RowAddress,
  to: RowAddress,
  fits: (step: number, radix: number) => boolean,
): number[] {
  const left = radixes.filter((radix) => fits(distance(from, to, radix), radix));
  if (left.length > 0) return left;
  throw malformed(
    to.start,
    to.end - to.start,
    'Offset does not follow from the row before',
    /^0+$/.test(to.digits)
      ? 'A second dump starts here. Read one at a time.'
      : 'A row or a "*" line is missing or repeated, or the row above has lost or gained digits.',
  );
}
