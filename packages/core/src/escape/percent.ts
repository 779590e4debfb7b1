import type { Scanner } from '../engine/decoding.ts';
import type { ChunkWriter } from '../engine/encoding.ts';
import { CodecError } from '../errors/codec-error.ts';
import { type Hints, unexpectedCharacter } from '../errors/unexpected-character.ts';
import { modeOf, option, unitAt } from '../input/arguments.ts';
import type { PercentOptions } from '../model/options.ts';
import {
  escapedByte,
  malformedLength,
  passThrough,
  putEscape,
  reserveFor,
  UNESCAPED_HINT,
} from './escapes.ts';

const PERCENT = 0x25;

/** For each byte, the character that stands for it unescaped, or 0. */
const literalsOf = (pattern: RegExp) =>
  new Uint8Array(256).map((_, byte) => (pattern.test(String.fromCharCode(byte)) ? byte : 0));

function formLiterals() {
  const literals = literalsOf(/[\w*.-]/);
  literals[0x20] = 0x2b;
  return literals;
}

const COMPONENT = /* @__PURE__ */ literalsOf(/[\w!'()*.~-]/);
const FORM = /* @__PURE__ */ formLiterals();

const HINTS: Hints = [
  [/\+/, 'In form data it stands for a space: use the form flavor. Forgiving mode keeps it as a plus sign.'],
  [/^/, UNESCAPED_HINT],
];

const literalsFor = (options?: PercentOptions): Uint8Array =>
  option(options, 'flavor', ['component', 'form']) === 'form' ? FORM : COMPONENT;

export function percentWriter(options?: PercentOptions): ChunkWriter {
  const literals = literalsFor(options);
  return (bytes, _last, _inputEnd, allocate) => {
    let length = 0;
    for (let index = 0; index < bytes.length; index++) length += literals[bytes[index] as number] ? 1 : 3;
    const target = allocate(length);
    for (let index = 0, written = 0; index < bytes.length; index++) {
      const byte = bytes[index] as number;
      const literal = literals[byte];
      if (literal) target[written++] = literal;
      else written = putEscape(PERCENT, byte, target, written);
    }
    return target;
  };
}

const malformedEscape = (offset: number, length: number) =>
  new CodecError({
    code: 'invalid-escape',
    offset,
    length,
    reason: 'Two hex digits must follow "%" (U+0025)',
    hint: 'A percent sign itself is written %25, or the input was cut inside an escape. Lenient mode passes it through.',
  });

export function percentScanner(options?: PercentOptions): Scanner {
  const literals = literalsFor(options);
  const mode = modeOf(options);
  return (units, base, last, output) => {
    const bytes = reserveFor(units, output);
    for (let index = 0; index < units.length; ) {
      const code = unitAt(units, index);
      if (code === PERCENT) {
        if (!last && index + 2 >= units.length) return index;
        const byte = escapedByte(units, index);
        if (byte < 0 && mode !== 'lenient')
          throw malformedEscape(base + index, malformedLength(units, index));
        bytes[output.length++] = byte < 0 ? PERCENT : byte;
        index += byte < 0 ? 1 : 3;
      } else if (code === 0x2b && literals === FORM) {
        bytes[output.length++] = 0x20;
        index++;
      } else if (mode === 'strict' && (!code || literals[code] !== code)) {
        throw unexpectedCharacter(units, index, base, HINTS);
      } else {
        index += passThrough(units, index, base, output);
      }
    }
    return units.length;
  };
}
