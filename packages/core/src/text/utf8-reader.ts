import { sequenceLength } from '../errors/characters.ts';
import { wholeCharacters } from '../input/chunks.ts';
import type { TextDecodeResult } from '../model/types.ts';
import { utf8Decoder } from '../runtime/platform.ts';
import { SAFE_STRING_LENGTH, stringOfUnits } from '../runtime/strings.ts';
import type { TextReader } from './decoding.ts';
import { utf8Error } from './utf8-errors.ts';

/** Defines valid UTF-8, by the Unicode Standard's table of well-formed byte sequences. */
function scan(bytes: Uint8Array, base: number, replace: boolean): TextDecodeResult {
  const units = new Uint16Array(bytes.length);
  let length = 0;
  for (let index = 0; index < bytes.length; ) {
    const start = index;
    const lead = bytes[index++] as number;
    if (lead < 0x80) {
      units[length++] = lead;
      continue;
    }
    const size = lead >= 0xc2 && lead <= 0xf4 ? sequenceLength(lead) : 0;
    // Only the second byte's range depends on the first.
    let lowest = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
    let highest = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
    let codePoint = lead & (0x7f >> size);
    for (; index < start + size; index++) {
      const byte = bytes[index] ?? 0;
      if (byte < lowest || byte > highest) break;
      codePoint = (codePoint << 6) | (byte & 0x3f);
      lowest = 0x80;
      highest = 0xbf;
    }
    if (index !== start + size) {
      if (!replace)
        return { text: stringOfUnits(units.subarray(0, length)), error: utf8Error(bytes, start, base) };
      units[length++] = 0xfffd;
    } else if (size === 4) {
      units[length++] = 0xd7c0 + (codePoint >> 10);
      units[length++] = 0xdc00 | (codePoint & 0x3ff);
    } else {
      units[length++] = codePoint;
    }
  }
  return { text: stringOfUnits(units.subarray(0, length)) };
}

/** Gives the text of valid bytes, or nothing. */
export function readNatively(bytes: Uint8Array): string | undefined {
  try {
    // Past the longest string, some engines give an empty one.
    return bytes.length < SAFE_STRING_LENGTH ? utf8Decoder?.decode(bytes) : undefined;
  } catch {
    return undefined;
  }
}

export const UTF8: TextReader = {
  bom: [0xef, 0xbb, 0xbf],
  whole: wholeCharacters,
  read(bytes, base, replace) {
    const text = readNatively(bytes);
    return text === undefined ? scan(bytes, base, replace) : { text };
  },
};
