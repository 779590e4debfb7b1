export type Language = 'json' | 'xml';

export interface SyntaxToken {
  text: string;
  role?: 'name' | 'value' | 'comment';
}

const JSON_TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"?|[{}[\],:]|[^\s"{}[\],:]+|\s+/gs;
const XML_TOKEN = /(<!--.*?(?:-->|$))|(<[/?!]?[\w:.-]+|[/?]?>)|(?<==)("[^"<]*"|'[^'<]*')/gs;

export function languageOf(mediaType: string): Language | undefined {
  if (mediaType.endsWith('json')) return 'json';
  return /xml$|html$/.test(mediaType) ? 'xml' : undefined;
}

/** Splits text for colouring. The tokens always join up to the same text. */
export function tokenize(text: string, language: Language): SyntaxToken[] {
  if (language === 'json') {
    const parts = text.match(JSON_TOKEN) ?? [];
    return parts.map((part, index) => {
      const next = parts[index + 1]?.trim() || parts[index + 2];
      if (part.startsWith('"')) return { text: part, role: next === ':' ? 'name' : undefined };
      return { text: part, role: /^[\w-]/.test(part) ? 'value' : undefined };
    });
  }
  // `split` gives the text between matches, and then the pattern's three groups.
  const roles = [undefined, 'comment', 'name', 'value'] as const;
  return text
    .split(XML_TOKEN)
    .flatMap((part, index) => (part ? [{ text: part, role: roles[index % 4] }] : []));
}

const significantParts = (json: string) =>
  (json.match(JSON_TOKEN) ?? []).filter((part) => part.trim() !== '');

/** Changes white space only: parsing the JSON would round large numbers and drop repeated names. */
export function indentJson(json: string): string {
  const parts = significantParts(json);
  let depth = 0;
  const lineBreak = () => `\n${'  '.repeat(Math.max(0, Math.min(depth, 40)))}`;
  return parts
    .map((part, index) => {
      if (part === '{' || part === '[') {
        depth++;
        return /^[}\]]/.test(parts[index + 1] ?? '') ? part : part + lineBreak();
      }
      if (part === '}' || part === ']') {
        depth--;
        return /^[{[]/.test(parts[index - 1] ?? '') ? part : lineBreak() + part;
      }
      if (part === ',') return part + lineBreak();
      return part === ':' ? ': ' : part;
    })
    .join('');
}

/** The way back from `indentJson`. What was not edited gets its old white space, and new parts get none. */
export function withSpacingOf(original: string, edited: string): string {
  const [old, typed] = [significantParts(original), significantParts(edited)];
  const gaps = [''];
  for (const part of original.match(JSON_TOKEN) ?? [])
    gaps.push(part.trim() === '' ? `${gaps.pop()}${part}` : '');
  const most = Math.min(old.length, typed.length);
  let [head, tail] = [0, 0];
  while (head < most && old[head] === typed[head]) head++;
  while (head + tail < most && old.at(-1 - tail) === typed.at(-1 - tail)) tail++;
  const spaced = typed.map((part, at) => {
    const isOld = at <= head || old.length === typed.length;
    const gap =
      at >= typed.length - tail ? gaps[at + old.length - typed.length] : isOld && at < old.length && gaps[at];
    // Two bare words must not grow into one.
    return (gap || (/\w$/.test(typed[at - 1] ?? '') && /^\w/.test(part) ? ' ' : '')) + part;
  });
  return spaced.join('') + gaps.at(-1);
}
