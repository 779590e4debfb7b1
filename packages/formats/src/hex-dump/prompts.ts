import { endOfLine, skipSpace, type TextRange } from '../input/scanning.ts';

const LONGEST = 500;
const PROMPTS = [
  /^(?:```|~~~)\w*$/,
  /^(?:PS [^>]*|[A-Z]:\\[^>]*)>/,
  // Output with no final newline runs into the prompt, and no user name starts as hex does.
  /^(?![\da-f]{4}|\d)(?:\([\w.-]+\) )?(?:\[?[\w.-]+@[\w.-]+[^$#%]*|(?:ba|z)?sh-[\d.]+|~\S* ?)[$#%](?: |$)/,
  /^[$#%❯➜](?:$| +(?![\da-f\s,:x-]*$))/i,
];

const isPrompt = (line: string) => line.length < LONGEST && PROMPTS.some((pattern) => pattern.test(line));

/** The text inside the shell prompts and code fences that get copied with a tool's output. */
export function withoutPrompts(text: string): TextRange {
  let start = skipSpace(text, 0);
  while (start < text.length && isPrompt(text.slice(start, endOfLine(text, start)).trimEnd())) {
    start = skipSpace(text, endOfLine(text, start));
  }
  let end = text.length;
  for (;;) {
    const contentEnd = text.slice(0, end).trimEnd().length;
    let lineStart = contentEnd;
    while (lineStart > start && !'\r\n'.includes(text.charAt(lineStart - 1))) lineStart--;
    if (lineStart <= start || !isPrompt(text.slice(lineStart, contentEnd).trimStart())) return { start, end };
    end = lineStart;
  }
}
