import type { TextSpan } from './view.ts';

/** Controls, format characters and unusual spaces; not TAB, line endings, or the joiners inside an emoji. */
const INVISIBLE =
  /(?![\t\n\r \u{e0020}-\u{e007f}])(?!(?<=\p{Emoji}|\ufe0f)\u200d\p{Extended_Pictographic})[\p{Cc}\p{Cf}\p{Z}]/gu;

/** Spares most text the slower search, which matters at megabytes. */
const NOT_PLAIN_ASCII = /[^\t\n\r -~]/;

const SHORT_NAMES: Record<string, string> = {
  '\0': 'NUL',
  '\u001b': 'ESC',
  '\u00a0': 'NBSP',
  '\u00ad': 'SHY',
  '\u200b': 'ZWSP',
  '\u200c': 'ZWNJ',
  '\u200d': 'ZWJ',
  '\ufeff': 'BOM',
};

export interface Invisible extends TextSpan {
  label: string;
}

export function findInvisibles(text: string, limit: number): Invisible[] {
  const found: Invisible[] = [];
  if (!NOT_PLAIN_ASCII.test(text)) return found;
  for (const { 0: character, index } of text.matchAll(INVISIBLE)) {
    const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
    found.push({ start: index, end: index + character.length, label: SHORT_NAMES[character] ?? `U+${code}` });
    if (found.length === limit) break;
  }
  return found;
}

/** Unusual spaces become plain ones, so that words stay apart. */
export function withoutInvisibles(text: string): string {
  return text.replace(INVISIBLE, (character) => (/\p{Zs}/u.test(character) ? ' ' : ''));
}

/** For a name shown in the page, where a bidirectional control could disguise an extension. */
export function withInvisiblesNamed(text: string): string {
  return text.replace(INVISIBLE, (character) => `[${findInvisibles(character, 1)[0]?.label}]`);
}

/** Code points, which is what people mean by characters more often than UTF-16 units. */
export function countCharacters(text: string): number {
  if (!/[\ud800-\udbff]/.test(text)) return text.length;
  let count = 0;
  for (let at = 0; at < text.length; at += (text.codePointAt(at) ?? 0) > 0xffff ? 2 : 1) count++;
  return count;
}

/** Labels take room that a text area does not give them, so one that lies over such a text shows its own. */
export const hasLabels = (text: string): boolean => text.includes('\r') || findInvisibles(text, 1).length > 0;
