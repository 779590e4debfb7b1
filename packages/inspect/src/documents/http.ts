import type { DocumentReader, Field } from './document.ts';
import { escapedField, removing } from './escaped-field.ts';
import { blankOut, freeText } from './free-text.ts';
import { lineEnd, nextLineStart } from './line-bounds.ts';
import { cookieField, urlFields } from './url.ts';

const HEADER = removing(/\r?\n(?=[ \t])/g);

/** Makes the reader of a request, a response, some headers or a list of cookies, with the one that its body needs. */
export async function httpReader(
  first: string,
  bodyReader: (text: string) => Promise<DocumentReader | undefined>,
): Promise<DocumentReader> {
  const withoutHead = (text: string, end: number) => blankOut(text.slice(0, end)) + text.slice(end);
  const readBody = await bodyReader(withoutHead(first, readHead(first).end));
  return (text) => {
    const { title, parts, end } = readHead(text);
    if (parts.length === 0 && title === 'HTTP headers') return undefined;
    const body = readBody?.(withoutHead(text, end));
    const parsed = body && 'fields' in body ? body : undefined;
    parts.push(parsed?.fields ?? [freeText(['body'], end, text.slice(end))]);
    const fields = parts.flatMap((part) => [...part]);
    const findings = body && 'unparsed' in body ? [body.unparsed] : (parsed?.findings ?? []);
    return { kind: 'http', title, fields, findings };
  };
}

function readHead(text: string): { title: string; parts: Iterable<Field>[]; end: number } {
  let at = Math.max(0, text.search(/\S/));
  if (/^[^\s:=]+=/.test(text.slice(at, at + 256)))
    return { title: 'Cookies', parts: [cookieFields(text.trim(), at)], end: text.length };

  const parts: Iterable<Field>[] = [];
  const firstLine = text.slice(at, lineEnd(text, at));
  const [, method, target] = /^([A-Z]+ +)(\S+)(?: +HTTP\/[\d.]+)?$/.exec(firstLine) ?? [];
  if (method && target) parts.push(urlFields(target, at + method.length));
  const title = method ? 'HTTP request' : firstLine.startsWith('HTTP/') ? 'HTTP response' : 'HTTP headers';
  if (title !== 'HTTP headers') at = nextLineStart(text, at);

  const header = /(:?[\w!#$%&'*+.^`|~-]+):[ \t]*/y;
  for (header.lastIndex = at; ; header.lastIndex = at) {
    const name = header.exec(text)?.[1];
    if (name === undefined) break;
    const start = header.lastIndex;
    at = nextLineStart(text, start);
    while (/^[ \t]+\S/.test(text.slice(at, at + 80))) at = nextLineStart(text, at);
    parts.push(headerFields(name, start, text.slice(start, at).trimEnd()));
  }
  return { title, parts, end: at };
}

function headerFields(name: string, offset: number, written: string): Iterable<Field> {
  if (/^cookie$/i.test(name)) return cookieFields(written, offset);
  if (/^set-cookie$/i.test(name)) return cookieFields(written.split(';', 1)[0] ?? '', offset);
  if (/^(?:location|referer|:path)$/i.test(name) && !/\s/.test(written)) return urlFields(written, offset);
  return [escapedField([name], offset, written, HEADER)];
}

function* cookieFields(list: string, offset: number): Iterable<Field> {
  for (const { 0: pair, index } of list.matchAll(/[^;]+/g)) {
    const equals = pair.indexOf('=');
    const value = pair.slice(equals + 1).trimEnd();
    const quoted = value.length > 1 && value.startsWith('"') && value.endsWith('"');
    const start = offset + index + equals + 1 + Number(quoted);
    const name = equals < 0 ? 'Cookie' : pair.slice(0, equals).trim();
    yield cookieField(name, start, quoted ? value.slice(1, -1) : value);
  }
}
