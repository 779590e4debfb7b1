import { unicodeEscape } from './comments.ts';
import type { Escaping } from './escaped-field.ts';

export const JSON_STRING: Escaping = {
  pattern: /\\u[\da-fA-F]{4}|\\./g,
  unescape: (written) => JSON.parse(`"${written}"`),
  // biome-ignore lint/suspicious/noControlCharactersInRegex: JSON does not allow them in a string
  unsafe: /["\\\0-\x1f\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g,
  escape: (character) =>
    character < '\x7f' ? JSON.stringify(character).slice(1, -1) : unicodeEscape(character),
};

/** A string in double quotes that both JSON and YAML read as `text`. */
export function doubleQuoted(text: string): string {
  return `"${text.replace(JSON_STRING.unsafe, JSON_STRING.escape)}"`;
}
