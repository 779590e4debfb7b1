import { fromValue, type Value } from '@sextet/examples';
import { hex } from 'sextet';

const NAMES: Record<string, string> = { '\0': 'NUL', '\t': 'TAB', '\n': 'LF', '\r': 'CR', '\ufeff': 'BOM' };
const INVISIBLE = /(?! )[\p{Cc}\p{Cf}\p{Cs}\p{Z}]/gu;

const nameOf = (character: string) => NAMES[character] ?? codePointName(character);

export const codePointName = (character: string): string =>
  `U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`;

export const showBytes = (bytes: Uint8Array): string =>
  hex.encode(bytes, { case: 'upper', wrap: 2, separator: ' ' });

/** Writes a value on one line: bytes as spaced hex, and text with what is invisible spelled out, as `‹LF›`. */
export function show(value: Value): string {
  const content = fromValue(value);
  if (typeof content !== 'string') return showBytes(content);
  return content.replace(INVISIBLE, (character) => `‹${nameOf(character)}›`);
}

/** Spells out only what a one-line field cannot hold. */
export const showLineBreaks = (text: string): string => text.replace(/[\r\n]/g, show);

/** Undoes {@link show} for text. */
export const readText = (shown: string): string =>
  shown.replace(/‹(?:U\+((?:10|[0-9A-F])?[0-9A-F]{4})|(\w+))›/g, (whole, digits, name) =>
    digits
      ? String.fromCodePoint(Number.parseInt(digits, 16))
      : (Object.keys(NAMES).find((character) => NAMES[character] === name) ?? whole),
  );

/** Undoes {@link show} for bytes. Undefined if the text is not hex. */
export function readBytes(shown: string): Value | undefined {
  const { bytes, error } = hex.tryDecode(shown, { mode: 'forgiving' });
  return error ? undefined : { hex: hex.encode(bytes) };
}

export const isBytes = (value: Value): value is { hex: string } =>
  typeof value !== 'string' && 'hex' in value;
