import type { TextChange } from '../../model/finding.ts';

/** What shells and dotenv libraries all take as it is, without quotes. */
export const BARE = /^[\w+/=.,:@%-]*$/;

/** The words with which a shell script declares a variable. */
export const DECLARING = '(?:export|local|readonly|(?:declare|typeset)(?: +-\\w+)?)[ \\t]+';

const IS_SCRIPT = /^#!.*sh\b|^set -[a-z]+\b/m;
/** An assignment at the start of a line or of a command. */
const SETS_VARIABLE = new RegExp(
  `(?:^|(?:&&|\\|\\||[;{]|\\b(?:then|else|do)) )[ \\t]*(?:${DECLARING}\\w+|[A-Z_][A-Z\\d_]*)=`,
);
/** A line that starts with any other name may be a log's, so only its first word counts. */
const IN_FIRST_PAIR = /^[ \t]*[A-Za-z_]\w*=(?:["']|\S*$)/;
/** A here-document, or a variable's text of several lines. Quotes in their lines are only text. */
const SEVERAL_LINES =
  /<<-? ?["']?([A-Z_]{2,32})\b[\s\S]*?(?:\n\s*\1\b|$)|\w=(?:"[^"\n]*\n[^"]*"|'[^'\n]*\n[^']*')/g;
const LONGEST_LINE = 4096;

/**
 * Makes the function that quotes payloads, given in order, for a text that may be run by a shell: everywhere in a
 * script, and elsewhere in assignments. It gives undefined where no quoting is sure to be safe.
 */
export function shellQuoter(text: string): (change: TextChange) => string | undefined {
  const isScript = IS_SCRIPT.test(text.slice(0, 512));
  const blocks = text.matchAll(SEVERAL_LINES);
  let block = blocks.next().value;
  let [lineStart, lineEnd] = [0, text.indexOf('\n')];
  return ({ offset, text: payload }) => {
    while (lineEnd >= 0 && lineEnd < offset)
      [lineStart, lineEnd] = [lineEnd + 1, text.indexOf('\n', lineEnd + 1)];
    while (block && block.index + block[0].length <= lineStart) block = blocks.next().value;
    const before = text.slice(lineStart, Math.min(offset, lineStart + LONGEST_LINE));
    const isShell = isScript || SETS_VARIABLE.test(before);
    if (!isShell && !IN_FIRST_PAIR.test(before)) return payload;
    const isInBlock = block && block.index < lineStart;
    if (isInBlock || offset - lineStart > LONGEST_LINE)
      return BARE.test(payload) || (isInBlock && /^[\w .,:@%+/=-]*$/.test(payload)) ? payload : undefined;
    // Logs put words in double quotes, and so may a shell.
    const isLogged = !isShell && !/["']/.test(before) && /^[\w.]+ [\w .]+$/.test(payload);
    return isLogged ? `"${payload}"` : quoteInShell(before, payload);
  };
}

/** Quotes a payload for its place after the start of a line. Inside a substitution there is no telling what is safe. */
export function quoteInShell(before: string, payload: string): string | undefined {
  if (BARE.test(payload)) return payload;
  let open = '';
  for (const [mark] of before.matchAll(/\\.|["'`]|\$[(']|\$\{(?!\w+\})|(?<!\S)#/g)) {
    if (open === "'") open = mark.endsWith("'") ? '' : open;
    else if (mark === '"' || (mark === "'" && open === '')) open = open === mark ? '' : mark;
    else if (mark === '#' && open === '') return /[\r\n]/.test(payload) ? undefined : payload;
    else if (/^[$`]/.test(mark)) return undefined;
  }
  if (open === '"') return payload.replace(/[\\"$`]/g, '\\$&');
  const escaped = payload.replaceAll("'", "'\\''");
  return open ? escaped : `'${escaped}'`;
}
