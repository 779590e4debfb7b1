import { describeCharacter } from '../errors/characters.ts';
import { CodecError } from '../errors/codec-error.ts';

// With the `u` flag, the halves of a pair do not match.
const LONE_SURROGATE = /\p{Cs}/gu;

export const loneSurrogate = (unit: number, offset: number, length?: number): CodecError =>
  new CodecError({
    code: 'lone-surrogate',
    offset,
    length,
    reason: `Lone surrogate ${describeCharacter(unit)}`,
    hint: 'A character was cut in half. Remove it, or replace errors.',
  });

/** Gives text that has no lone surrogate, by replacing them or by throwing at the first. */
export function wellFormed(text: string, replace: boolean, base = 0): string {
  if ((text as { isWellFormed?: () => boolean }).isWellFormed?.()) return text;
  return text.replace(LONE_SURROGATE, (half, index: number) => {
    if (replace) return '\ufffd';
    throw loneSurrogate(half.charCodeAt(0), base + index);
  });
}
