import type { TextChange } from '../../model/finding.ts';

/** What shells and dotenv libraries all take as it is, without quotes. */
export const BARE = /^[\w+/=.,:@%-]*$/;

/** The words with which a shell script declares a variable. */
export const DECLARING = '(?:export|local|readonly|(?:declare|typeset)(?: +-\\w+)?)[ \\t]+';

const SETS_VARIABLE = new RegExp(`^[ \\t]*(?:${DECLARING}\\w+|[A-Z_][A-Z\\d_]*)=`);
/** A line that starts with any other name may be a log's, so only its first word counts. */
const IN_FIRST_PAIR = /^[ \t]*[A-Za-z_]\w*=(?:["']|\S*$)/;
const LONGEST_LINE = 65_536;

/** What stands before an offset in its line. */
function lineBefore(text: string, offset: number): string {
  const before = text.slice(Math.max(0, offset - LONGEST_LINE), offset);
  return before.slice(before.lastIndexOf('\n') + 1);
}

/** Quotes a payload where its line starts with an assignment, since any text with one may be run by a shell. */
export function quoteIfAssigned(text: string, change: TextChange): string | undefined {
  const before = lineBefore(text, change.offset);
  if (/^#!.*sh\b/.test(text.slice(0, 80)) || SETS_VARIABLE.test(before)) return quoteInShell(text, change);
  if (!IN_FIRST_PAIR.test(before)) return change.text;
  // Logs put words in double quotes, and so may a shell.
  return /^[^"']*$/.test(before) && /^[\w.]+ [\w .]+$/.test(change.text)
    ? `"${change.text}"`
    : quoteInShell(text, change);
}

/** Quotes a payload for its place in a line of shell. Inside a substitution there is no telling what is safe. */
export function quoteInShell(script: string, { offset, text }: TextChange): string | undefined {
  if (BARE.test(text)) return text;
  let open = '';
  for (const [mark] of lineBefore(script, offset).matchAll(/\\.|["'`]|\$[({']|(?<!\S)#/g)) {
    if (open === "'") open = mark.endsWith("'") ? '' : open;
    else if (mark === '"' || (mark === "'" && open === '')) open = open === mark ? '' : mark;
    else if (mark === '#' && open === '') return /[\r\n]/.test(text) ? undefined : text;
    else if (/^[$`]/.test(mark)) return undefined;
  }
  if (open === '"') return text.replace(/[\\"$`]/g, '\\$&');
  const escaped = text.replaceAll("'", "'\\''");
  return open ? escaped : `'${escaped}'`;
}
