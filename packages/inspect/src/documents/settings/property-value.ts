import type { Field, PathStep } from '../document.ts';
import { type Escaping, escapedField } from '../escaped-field.ts';
import { lineEnd, nextLineStart } from '../line-bounds.ts';

const LETTERS: Record<string, string> = { t: '\t', n: '\n', r: '\r', f: '\f' };

const PROPERTY: Escaping = {
  pattern: /\\(?:u[\da-fA-F]{4}|\r?\n[ \t]*|.)/g,
  unescape(written) {
    const letter = written.charAt(1);
    if (letter === '\r' || letter === '\n') return '';
    if (written.length === 6) return String.fromCharCode(Number.parseInt(written.slice(2), 16));
    return LETTERS[letter] ?? letter;
  },
  unsafe: /[\\\t\n\r\f]|^ /g,
  escape: (character) =>
    `\\${Object.keys(LETTERS).find((letter) => LETTERS[letter] === character) ?? character}`,
};

/** A value as `java.util.Properties` reads it. A backslash at the end of a line continues it. */
export function propertyValue(path: PathStep[], text: string, start: number): { field: Field; end: number } {
  let end = lineEnd(text, start);
  while (end < text.length && endsWithBackslash(text, end)) end = lineEnd(text, nextLineStart(text, end));
  return { field: escapedField(path, start, text.slice(start, end), PROPERTY), end };
}

function endsWithBackslash(text: string, end: number): boolean {
  let at = end;
  while (text[at - 1] === '\\') at--;
  return (end - at) % 2 === 1;
}
