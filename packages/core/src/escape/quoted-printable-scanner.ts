import type { Scanner } from '../engine/decoding.ts';
import { CodecError } from '../errors/codec-error.ts';
import { type Hints, unexpectedCharacter } from '../errors/unexpected-character.ts';
import { modeOf, type Units, unitAt } from '../input/arguments.ts';
import type { QuotedPrintableOptions } from '../model/options.ts';
import { escapedByte, malformedLength, passThrough, reserveFor, UNESCAPED_HINT } from './escapes.ts';
import { EQUALS, isBlank, isLiteral, LINE_LIMIT } from './quoted-printable-writer.ts';

const HINTS: Hints = [
  [
    /[\t ]/,
    'At the end of a line it must be escaped, since mail systems add and strip it. Forgiving mode keeps it.',
  ],
  [/^/, UNESCAPED_HINT],
];

const badEscape = (offset: number, length: number, reason: string, hint: string) =>
  new CodecError({ code: 'invalid-escape', offset, length, reason, hint });

const malformedEscape = (offset: number, length: number) =>
  badEscape(
    offset,
    length,
    'Two hex digits or a line break must follow "=" (U+003D)',
    'An equals sign itself is written =3D, or the input was cut inside an escape. Lenient mode passes it through.',
  );

const lowerCaseEscape = (offset: number) =>
  badEscape(offset, 3, 'An escape is in lower case', 'RFC 2045 requires upper case. Use forgiving mode.');

/** The length of the line ending at `index`, or 0. */
function lineEndingAt(units: Units, index: number): number {
  const code = unitAt(units, index);
  return code === 0x0a ? 1 : code === 0x0d && unitAt(units, index + 1) === 0x0a ? 2 : 0;
}

export function quotedPrintableScanner(options?: QuotedPrintableOptions): Scanner {
  const mode = modeOf(options);
  const strict = mode === 'strict';

  /** Where the soft break of the `=` at `index` would be: RFC 2045 lets transports put blanks before it. */
  function afterBlanks(units: Units, index: number): number {
    let next = index + 1;
    while (!strict && next - index <= LINE_LIMIT && isBlank(unitAt(units, next))) next++;
    return next;
  }

  function isAllowedBare(units: Units, index: number, code: number): boolean {
    if (isBlank(code)) return index + 1 < units.length && !lineEndingAt(units, index + 1);
    return isLiteral(code) || lineEndingAt(units, index) > 0;
  }

  return (units, base, last, output) => {
    const bytes = reserveFor(units, output);
    for (let index = 0; index < units.length; ) {
      const code = unitAt(units, index);
      const next = code === EQUALS ? afterBlanks(units, index) : index + 1;
      // Their meaning depends on the next two units, so wait for those.
      if (!last && next + 1 >= units.length && (code === EQUALS || code === 0x0d || isBlank(code)))
        return index;
      if (code !== EQUALS) {
        if (strict && !isAllowedBare(units, index, code))
          throw unexpectedCharacter(units, index, base, HINTS);
        index += passThrough(units, index, base, output);
        continue;
      }
      const softBreak = lineEndingAt(units, next);
      if (softBreak) {
        index = next + softBreak;
        continue;
      }
      const byte = escapedByte(units, index);
      if (byte < 0 && mode !== 'lenient') throw malformedEscape(base + index, malformedLength(units, index));
      if (strict && Math.max(unitAt(units, index + 1), unitAt(units, index + 2)) >= 0x61) {
        throw lowerCaseEscape(base + index);
      }
      bytes[output.length++] = byte < 0 ? EQUALS : byte;
      index += byte < 0 ? 1 : 3;
    }
    return units.length;
  };
}
