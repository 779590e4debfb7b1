import type { DocumentReader, Field, ReaderResult } from './document.ts';
import { type Escaping, escapedField } from './escaped-field.ts';
import { blankOut, freeText } from './free-text.ts';
import { lineEnd, nextLineStart } from './line-bounds.ts';
import { cookieField, urlFields } from './url.ts';

const HEADER: Escaping = {
  pattern: /\r?\n(?=[ \t])/g,
  unescape: () => '',
  unsafe: /[\r\n]/g,
  escape: (character) => (character === '\n' ? '\\n' : '\\r'),
};

/** Reads a request, a response, some headers or a list of cookies. `readBody` reads what follows the headers. */
export async function readHttp(text: string, readBody: DocumentReader): Promise<ReaderResult> {
  let at = Math.max(0, text.search(/\S/));
  if (/^[^\s:=]+=/.test(text.slice(at, at + 256)))
    return { kind: 'http', title: 'Cookies', fields: cookieFields(text.trim(), at), findings: [] };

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
  if (parts.length === 0 && title === 'HTTP headers') return undefined;

  const rest = text.slice(at);
  const body = /^\s*[^\s]/.test(rest) ? await readBody(blankOut(text.slice(0, at)) + rest) : undefined;
  const parsed = body && 'fields' in body ? body : undefined;
  parts.push(parsed?.fields ?? [freeText(['body'], at, rest)]);
  const findings = body && 'unparsed' in body ? [body.unparsed] : (parsed?.findings ?? []);
  return { kind: 'http', title, fields: parts.flatMap((part) => [...part]), findings };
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
