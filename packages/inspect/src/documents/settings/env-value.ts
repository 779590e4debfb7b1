import { applyChanges, changeBetween } from '../changes.ts';
import type { Field, PathStep } from '../document.ts';
import { type Escaping, escapedField, NOTHING } from '../escaped-field.ts';
import { lineEnd } from '../line-bounds.ts';
import { closingQuote } from '../quotes.ts';

const DOUBLE_QUOTED: Escaping = {
  pattern: /\\(?:[\\"$`nr]|\r?\n)|\r?\n/g,
  unescape(written) {
    if (written[0] !== '\\') return '\n';
    return written.endsWith('\n')
      ? ''
      : written === '\\n'
        ? '\n'
        : written === '\\r'
          ? '\r'
          : written.charAt(1);
  },
  unsafe: /[\\"$`\r\n]/g,
  escape: (character) => (character === '\n' ? '\\n' : character === '\r' ? '\\r' : `\\${character}`),
};

const VERBATIM: Escaping = { pattern: /\r\n/g, unescape: () => '\n', unsafe: NOTHING, escape: String };

/** What shells and dotenv libraries all take as it is, without quotes. */
const BARE = /^[\w+/=.,:@%-]*$/;

/** The value at `start`, and where it ends. Undefined if its quotes do not close at the end of a line. */
export function envValue(
  path: PathStep[],
  text: string,
  start: number,
  exported: boolean,
): { field: Field; end: number } | undefined {
  const quote = /["'`]/.test(text.charAt(start)) ? text.charAt(start) : '';
  const from = start + quote.length;
  const to =
    quote === '"' ? closingQuote(text, from, quote) : quote ? text.indexOf(quote, from) : bareEnd(text, from);
  const end = to + quote.length;
  if (to < 0 || !/^\s*(?:#|$)/.test(text.slice(end, lineEnd(text, end)))) return undefined;
  const field = escapedField(path, from, text.slice(from, to), quote === '"' ? DOUBLE_QUOTED : VERBATIM);

  const fits = (added: string) => {
    if (quote === '') return BARE.test(added);
    if (quote !== '"')
      return !added.includes(quote) && !added.includes('\r') && (quote === "'" || BARE.test(added));
    return !/[\\"$`\r]/.test(added) && (!added.includes('\n') || field.text.includes('\n'));
  };
  const write: Field['write'] = (changes) =>
    changes.every((change) => fits(change.text))
      ? field.write(changes)
      : [changeBetween(start, end, quoted(applyChanges(field.text, changes), exported))];
  return { field: { ...field, write }, end };
}

function bareEnd(text: string, start: number): number {
  const line = text.slice(start - 1, lineEnd(text, start));
  const comment = line.search(/[ \t]#/);
  return start + line.slice(1, comment < 0 ? undefined : comment).trimEnd().length;
}

/**
 * Every reader takes single quotes literally. A text with a single quote in it needs escapes, on which they differ:
 * a shell does not know `\n`, and Node takes the line after a `\"` for a new variable.
 */
function quoted(text: string, forShell: boolean): string {
  if (!/['\r]|\\$/.test(text)) return `'${text}'`;
  const keepLines = forShell || !/["\r]/.test(text);
  return `"${text.replace(keepLines ? /[\\"$`]/g : DOUBLE_QUOTED.unsafe, DOUBLE_QUOTED.escape)}"`;
}
