import { characterAt, describeCharacter, hexDigits, sequenceLength } from './characters.ts';
import { CodecError } from './codec-error.ts';

/** Patterns for the unexpected character, each with its hint. The first match wins, and the last must match anything. */
export type Hints = readonly (readonly [RegExp, string])[];

export const COMMON_HINTS: Hints = [
  [/[\t\n\f\r ]/, 'The input has white space. Remove it, or use forgiving mode.'],
  [/^\0?$/, 'The input may be binary or UTF-16. Save it as UTF-8.'],
  [/[\p{C}\p{Z}]/u, 'It is invisible, and may be from a chat or web page. Remove it.'],
  [/["%'\\]/, 'The input may be quoted, or escaped for JSON or a URL. Undo that.'],
];

/** The error for the character at `index` of a chunk that starts at `base`. */
export function unexpectedCharacter(
  units: string | Uint8Array,
  index: number,
  base: number,
  hints: Hints,
): CodecError {
  const character = characterAt(units, index);
  const unit = units[index] as number;
  return new CodecError({
    code: 'invalid-character',
    offset: base + index,
    length: typeof units === 'string' ? character.length : character ? sequenceLength(unit) : 1,
    reason: `Unexpected ${character ? describeCharacter(character.codePointAt(0) as number) : `byte 0x${hexDigits(unit, 2)}`}`,
    hint: hints.find(([pattern]) => pattern.test(character))?.[1] as string,
  });
}
