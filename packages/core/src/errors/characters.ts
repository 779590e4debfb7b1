const NAMES: Record<number, string> = {
  9: 'tab',
  10: 'line feed',
  13: 'carriage return',
  32: 'space',
  160: 'no-break space',
  8203: 'zero-width space',
  65279: 'byte order mark',
};

export const hexDigits = (value: number, width: number): string =>
  value.toString(16).toUpperCase().padStart(width, '0');

/**
 * Names a character in a way that is safe to print: only a visible one is shown.
 *
 * @example
 * describeCharacter(0x200b) // => 'U+200B (zero-width space)'
 * describeCharacter(0x21) // => '"!" (U+0021)'
 */
export function describeCharacter(codePoint: number): string {
  const number = `U+${hexDigits(codePoint, 4)}`;
  const character = String.fromCodePoint(codePoint);
  if (NAMES[codePoint]) return `${number} (${NAMES[codePoint]})`;
  return /[\p{C}\p{Z}\p{M}\p{DI}]/u.test(character) ? number : `"${character}" (${number})`;
}

/** How many bytes a UTF-8 sequence with this first byte claims to have. */
export const sequenceLength = (lead: number): number =>
  lead < 0xc0 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;

/** The character that starts at `index`, with bytes read as UTF-8. Empty for a byte that starts none. */
export function characterAt(units: string | Uint8Array, index: number): string {
  if (typeof units === 'string') return String.fromCodePoint(units.codePointAt(index) as number);
  const sequence = units.subarray(index, index + sequenceLength(units[index] as number));
  try {
    // A strict UTF-8 decoder that every engine has, and that adds nothing to a bundle.
    return decodeURIComponent(sequence.reduce((escaped, byte) => `${escaped}%${hexDigits(byte, 2)}`, ''));
  } catch {
    return '';
  }
}
