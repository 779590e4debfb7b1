import type { Units } from '../engine/arguments.ts';
import { characterAt, describeCharacter, hexDigits, sequenceLength } from './characters.ts';
import { CodecError } from './codec-error.ts';

/** Pairs of a test for one character and the hint that it earns. The first match wins; the last matches anything. */
export type Hints = readonly (readonly [RegExp, string])[];

export const COMMON_HINTS: Hints = [
  [/[\t\n\f\r ]/, 'White space is not allowed here. Remove it, or use forgiving mode.'],
  [/^\0?$/, 'The input is binary, or was saved as UTF-16. Save the text as UTF-8.'],
  [
    /[\p{C}\p{Z}]/u,
    'It is invisible, and usually comes from an editor, a chat window or a web page. Delete it.',
  ],
  [/["'`‘-”]/, 'Quotes usually come along from JSON or source code. Remove them.'],
  [/%/, 'The input may be percent-escaped, as in a URL. Unescape it first.'],
  [/\\/, 'The input may still have JSON escapes. Unescape it first.'],
  [/…/, 'The input was cut short for display. Copy it again from its source.'],
];

/** The fault for the character at `index` of a chunk that starts at `base`. */
export function unexpectedCharacter(units: Units, index: number, base: number, hints: Hints): CodecError {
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
