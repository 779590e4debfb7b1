import { applyChanges, changeBetween } from '../changes.ts';
import type { Field, PathStep } from '../document.ts';
import { type Escaping, escapedField, NOTHING } from '../escaped-field.ts';
import { lineEnd } from '../line-bounds.ts';
import { closingQuote } from '../quotes.ts';
import { BARE } from '../quoting/shell.ts';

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

const FOR_SHELL: Escaping = { ...DOUBLE_QUOTED, pattern: /\\[\\"$`nr\n]|\n/g };

const VERBATIM: Escaping = { pattern: /\r\n/g, unescape: () => '\n', unsafe: NOTHING, escape: String };

/** The value at `start`, and where it ends. Undefined if more than a comment or a semicolon follows it. */
export function envValue(
  path: PathStep[],
  text: string,
  start: number,
  exported: boolean,
): { field: Field; end: number } | undefined {
  const quote = /["'`]/.test(text.charAt(start)) ? text.charAt(start) : '';
  const from = start + quote.length;
  const to =
    quote === '"'
      ? closingQuote(text, from, quote)
      : quote
        ? text.indexOf(quote, from)
        : bareEnd(text, from, exported);
  const end = to + quote.length;
  if (to < 0 || !/^\s*;?\s*(?:#|$)/.test(text.slice(end, lineEnd(text, end)))) return undefined;
  // Where lines end with LF alone, a shell takes a carriage return in quotes for text.
  const keepsReturns = exported && text[lineEnd(text, end)] !== '\r';
  const escaping = quote !== '"' ? VERBATIM : keepsReturns ? FOR_SHELL : DOUBLE_QUOTED;
  const field = escapedField(path, from, text.slice(from, to), escaping);

  const fits = (added: string) => {
    // Inside a command, the quotes around it protect nothing.
    if (quote === '' || (quote === '"' && /\$\(|`/.test(field.text))) return BARE.test(added);
    if (quote !== '"')
      return !added.includes(quote) && !added.includes('\r') && (quote === "'" || BARE.test(added));
    return !/[\\"$`\r]/.test(added) && (!added.includes('\n') || field.text.includes('\n'));
  };
  const write: Field['write'] = (changes) => {
    if (changes.every((change) => fits(change.text))) return field.write(changes);
    // New quotes would turn a variable or a command in the rest of the value into plain text.
    const expands = quote !== "'" && /(?<!\\)[$`]/.test(text.slice(from, to));
    const written = expands ? undefined : quoted(applyChanges(field.text, changes), exported);
    return written === undefined ? [] : [changeBetween(start, end, written)];
  };
  return { field: { ...field, write, slots: () => [{ offset: start, length: end - start }] }, end };
}

/** Python takes the quotes of an INI value for text, and PHP and git do not. So they are added only where needed. */
export const iniValue: typeof envValue = (path, text, start, exported) => {
  const value = envValue(path, text, start, exported);
  const write = value?.field.write;
  if (!value || !write || value.field.offset > start) return value;
  // With no space after the "=", a shell could run the line.
  const isPlain = (added: string) =>
    text[start - 1] === ' ' && /^[^\s;#"'\\]+(?: +[^\s;#"'\\]+)*$/.test(added);
  value.field.write = (changes) => {
    if (changes.some((change) => /[\r\n]/.test(change.text))) return [];
    if (!changes.every((change) => isPlain(change.text))) return write(changes);
    return changes.map((change) => ({ ...change, offset: start + change.offset }));
  };
  return value;
};

/** A shell's value is one word. A dotenv library takes the rest of the line, where one last ";" is a slip. */
function bareEnd(text: string, start: number, forShell: boolean): number {
  const line = text.slice(start - 1, lineEnd(text, start));
  const stop = line.slice(forShell ? 1 : 0).search(forShell ? /[\s;"'\\]/ : /[ \t]#/);
  const value = line.slice(1, stop < 0 ? undefined : stop + Number(forShell)).trimEnd();
  return start + value.length - Number(value !== '' && value.indexOf(';') === value.length - 1);
}

/**
 * Shells and dotenv libraries agree on single quotes, and on double quotes with no escape in them. They differ
 * on every escape, so a text that needs one can be written only where the line is meant for a shell.
 */
function quoted(text: string, forShell: boolean): string | undefined {
  if (!/['\r]|\\$/.test(text)) return `'${text}'`;
  if (!/[\\"$`\r]/.test(text)) return `"${text}"`;
  return forShell ? `"${text.replace(/[\\"$`]/g, '\\$&')}"` : undefined;
}
