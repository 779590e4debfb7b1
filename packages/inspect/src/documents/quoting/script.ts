import type { TextChange } from '../../model/finding.ts';
import { JSON_STRING } from '../double-quoted.ts';

/** Escapes a payload for a JavaScript string. Unless a quote stands right before it, it is made safe in any. */
export function quoteInScript(script: string, { offset, length, text }: TextChange): string {
  const quote = script.charAt(offset - 1);
  const isWholeString = /["']/.test(quote) && script[offset + length] === quote;
  const others = isWholeString ? (quote === '"' ? undefined : /'/g) : /['`]|\$(?=\{)|(?<=\*)\//g;
  const escaped = text.replace(JSON_STRING.unsafe, (character) =>
    character === '"' && others && isWholeString ? character : JSON_STRING.escape(character),
  );
  return others ? escaped.replace(others, '\\$&') : escaped;
}
