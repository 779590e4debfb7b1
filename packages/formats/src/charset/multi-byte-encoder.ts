import type { Bytes } from 'sextet';
import type { OnUnmappable, PieceWriter } from './types.ts';

type LibraryEncoder = (text: string) => Uint8Array;

export function multiByteWriter(
  name: string,
  encode: LibraryEncoder,
  onUnmappable: OnUnmappable,
): PieceWriter {
  const known = new Map<string, boolean>();
  const fits = (character: string) => {
    if (!known.has(character)) known.set(character, attempt(encode, character) !== undefined);
    return known.get(character);
  };
  const write =
    name === 'iso-2022-jp' ? keepingShiftState(encode) : (text: string) => new Uint8Array(encode(text));

  return (text, last) => {
    // The library tells that a character does not fit, but not which.
    const whole = attempt((all) => write(all, last), text);
    if (whole) return whole;
    const fitting = text.replace(/[^ -~]/gu, (character, offset: number) => {
      if (fits(character)) return character;
      onUnmappable(text, offset);
      return '?';
    });
    return write(fitting, last);
  };
}

/**
 * ISO-2022-JP shifts between character sets with escape sequences, and the library shifts back to ASCII at
 * the end of each call. A character put before the next piece, and taken off again, restores the state.
 */
function keepingShiftState(encode: LibraryEncoder): (text: string, last: boolean) => Bytes {
  const escapeLength = 3;
  let primer = '';
  return (text, last) => {
    const bytes = encode(primer + text);
    const start = primer ? encode(primer).length - escapeLength : 0;
    const end = bytes.length - escapeLength;
    const shiftsBack = !last && bytes[end] === 0x1b;
    const inKanji = shiftsBack && bytes[bytes.lastIndexOf(0x1b, end - 1) + 1] === 0x24;
    primer = inKanji ? 'あ' : shiftsBack ? '¥' : '';
    return new Uint8Array(bytes.subarray(start, shiftsBack ? end : bytes.length));
  };
}

function attempt<T>(encode: (text: string) => T, text: string): T | undefined {
  try {
    return encode(text);
  } catch {
    return undefined;
  }
}
