import { hexDigits, sequenceLength } from '../errors/characters.ts';
import { CodecError, type ErrorCode } from '../errors/codec-error.ts';

const NOT_UTF8 = 'The bytes may be binary, or text in another charset such as windows-1252';

const WORDING = {
  'invalid-byte': ['never occurs in UTF-8', `${NOT_UTF8} or UTF-16.`],
  'unexpected-continuation': [
    'continues a UTF-8 sequence that never began',
    `${NOT_UTF8}, or their start was cut off.`,
  ],
  'truncated-sequence': [
    'starts an unfinished UTF-8 sequence',
    `${NOT_UTF8}, or they were cut inside a character.`,
  ],
  overlong: [
    'starts an overlong UTF-8 sequence',
    `Only a character's shortest form is valid; Java's modified UTF-8 writes NUL in a longer one. ${NOT_UTF8}.`,
  ],
  surrogate: [
    'starts the UTF-8 form of a surrogate',
    'The writer encoded the halves of a character one by one (CESU-8). Encode whole code points instead.',
  ],
  'out-of-range': ['starts a code point above U+10FFFF', `Unicode ends there. ${NOT_UTF8}.`],
} satisfies Partial<Record<ErrorCode, [string, string]>>;

const continues = (byte = 0) => (byte & 0xc0) === 0x80;

function classify(lead: number, second = 0): keyof typeof WORDING {
  if (lead < 0xc0) return 'unexpected-continuation';
  if (lead < 0xc2) return 'overlong';
  if (lead > 0xf4) return 'invalid-byte';
  if (!continues(second)) return 'truncated-sequence';
  if ((lead === 0xe0 && second < 0xa0) || (lead === 0xf0 && second < 0x90)) return 'overlong';
  if (lead === 0xed && second > 0x9f) return 'surrogate';
  return lead === 0xf4 && second > 0x8f ? 'out-of-range' : 'truncated-sequence';
}

/** The error for the ill-formed sequence at `start`. */
export function utf8Error(bytes: Uint8Array, start: number, base: number): CodecError {
  const lead = bytes[start] as number;
  const code = classify(lead, bytes[start + 1]);
  const claimed = code === 'invalid-byte' ? 1 : sequenceLength(lead);
  let length = 1;
  while (length < claimed && continues(bytes[start + length])) length++;
  const [what, hint] = WORDING[code];
  return new CodecError({
    code,
    offset: base + start,
    length,
    reason: `Byte 0x${hexDigits(lead, 2)} ${what}`,
    hint,
  });
}
