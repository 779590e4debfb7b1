import { skip } from '../input/scanning.ts';

export interface MediaType {
  /** `type/subtype` in lower case. */
  essence: string;
  parameters: Map<string, string>;
}

const TOKEN = /^[-!#$%&'*+.^_`|~A-Za-z0-9]+$/;
const QUOTABLE = /^[\t -~\x80-\xff]*$/;
const SPACE = /[\t\n\r ]*/y;
const NAME = /[^;=]*/y;
const UP_TO_SEMICOLON = /[^;]*/y;

/** "Parse a MIME type" of the MIME Sniffing standard. Invalid parameters are left out, as it says. */
export function parseMediaType(input: string): MediaType | undefined {
  const text = trimEnd(input.slice(skip(SPACE, input, 0)));
  let at = skip(UP_TO_SEMICOLON, text, 0);
  const essence = trimEnd(text.slice(0, at));
  const slash = essence.indexOf('/');
  if (slash < 0 || !TOKEN.test(essence.slice(0, slash)) || !TOKEN.test(essence.slice(slash + 1))) return;

  const parameters = new Map<string, string>();
  while (at < text.length) {
    const nameStart = skip(SPACE, text, at + 1);
    at = skip(NAME, text, nameStart);
    if (text[at] !== '=') continue;
    const name = text.slice(nameStart, at);
    const { value, end } = readValue(text, at + 1);
    at = end;
    if (value === undefined || !TOKEN.test(name) || !QUOTABLE.test(value)) continue;
    if (!parameters.has(name.toLowerCase())) parameters.set(name.toLowerCase(), value);
  }
  return { essence: essence.toLowerCase(), parameters };
}

export function serializeMediaType({ essence, parameters }: MediaType): string {
  let text = essence;
  for (const [name, value] of parameters) {
    text += `;${name}=${TOKEN.test(value) ? value : `"${value.replace(/["\\]/g, '\\$&')}"`}`;
  }
  return text;
}

function readValue(text: string, start: number): { value: string | undefined; end: number } {
  if (text[start] !== '"') {
    const end = skip(UP_TO_SEMICOLON, text, start);
    return { value: trimEnd(text.slice(start, end)) || undefined, end };
  }
  let close = start + 1;
  while (close < text.length && text[close] !== '"') close += text[close] === '\\' ? 2 : 1;
  const value = text.slice(start + 1, close).replace(/\\(.)/gs, '$1');
  return { value, end: skip(UP_TO_SEMICOLON, text, close) };
}

// A pattern anchored only at the end would take quadratic time on a long run of spaces.
function trimEnd(text: string): string {
  let end = text.length;
  while (end > 0 && '\t\n\r '.includes(text.charAt(end - 1))) end--;
  return text.slice(0, end);
}
