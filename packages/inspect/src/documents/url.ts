import type { Finding, TextChange } from '../model/finding.ts';
import { LOOSELY_STANDARD, type RuledDeclaration } from '../model/value-rules.ts';
import { dataUrlAt } from '../text/data-url.ts';
import type { Field, PathStep, ReaderResult } from './document.ts';
import { type Escaping, escapedField } from './escaped-field.ts';

/** One character in UTF-8. */
const ESCAPE =
  /%[0-7][\da-f]|%[cd][\da-f]%[89ab][\da-f]|%e[\da-f](?:%[89ab][\da-f]){2}|%f[0-4](?:%[89ab][\da-f]){3}/;

function unescapePercent(written: string): string {
  try {
    return decodeURIComponent(written);
  } catch {
    return written;
  }
}

/** A bare `/` or `=` is matched too, so that a new value leaves it bare as well. */
const PERCENT: Escaping = {
  pattern: new RegExp(`${ESCAPE.source}|[/=]`, 'gi'),
  unescape: unescapePercent,
  unsafe: /[^\w.~!*-]/gu,
  escape: (character) =>
    encodeURIComponent(character).replace(/['()]/, (mark) => `%${mark.charCodeAt(0).toString(16)}`),
};

const FORM: Escaping = {
  ...PERCENT,
  pattern: new RegExp(`${ESCAPE.source}|[/=+]`, 'gi'),
  unescape: (written) => (written === '+' ? ' ' : unescapePercent(written)),
};

/** A cookie is percent-escaped only by some servers, so what Base64 needs stays as it is unless it was escaped. */
const COOKIE: Escaping = { ...PERCENT, unsafe: /[^\w.~!*+/=:|-]/gu };

export function cookieField(name: string, offset: number, written: string): Field {
  return escapedField([name], offset, written, written.includes('%') ? PERCENT : COOKIE);
}

export function declaredByParameter(name: string): RuledDeclaration | undefined {
  return /^SAML(?:Request|Response|art)$/.test(name)
    ? { codec: 'base64', by: 'SAML', rules: LOOSELY_STANDARD }
    : undefined;
}

/** Reads a URL, a query string or a form body. */
export function readUrl(text: string): ReaderResult {
  const written = text.trim();
  const isForm = /^[^/?#:=]*=/.test(written);
  const offset = text.length - text.trimStart().length;
  const fields = isForm ? parameterFields(written, offset, '') : urlFields(written, offset);
  return { kind: 'url', title: isForm ? 'Form data' : 'URL', fields, findings: [] };
}

export function* urlFields(url: string, offset: number): Iterable<Field> {
  const [origin = '', scheme = '', authority = ''] =
    /^(?:([a-z][a-z\d+.-]*):\/\/([^/?#]*))?/i.exec(url) ?? [];
  const at = authority.lastIndexOf('@');
  if (at > 0) {
    const start = origin.length - authority.length;
    const colon = authority.slice(0, at).indexOf(':');
    yield escapedField(['user'], offset + start, authority.slice(0, colon < 0 ? at : colon), PERCENT);
    if (colon >= 0)
      yield escapedField(['password'], offset + start + colon + 1, authority.slice(colon + 1, at), PERCENT);
  }
  const hash = url.includes('#') ? url.indexOf('#') : url.length;
  const question = url.slice(0, hash).includes('?') ? url.indexOf('?') : hash;
  // Links such as vmess:// have a value where the host should be.
  const pathStart = at < 0 && !/[.:]/.test(authority) ? origin.length - authority.length : origin.length;
  if (pathStart < origin.length && !/^(?:https?|otpauth)$/i.test(scheme)) {
    yield escapedField([scheme], offset + pathStart, url.slice(pathStart, question), COOKIE);
  } else {
    let index = 0;
    for (const segment of url.slice(origin.length, question).matchAll(/[^/]+/g))
      yield escapedField(['path', index++], offset + origin.length + segment.index, segment[0], PERCENT);
  }
  yield* parameterFields(url.slice(question + 1, hash), offset + question + 1, scheme.toLowerCase(), 'query');
  const fragment = url.slice(hash + 1);
  // A single-page application has a route and a query of its own there.
  const route = /^!?\/[^?]*\?/.exec(fragment)?.[0] ?? '';
  if (route) yield escapedField(['fragment'], offset + hash + 1, route.slice(0, -1), COOKIE);
  yield* parameterFields(fragment.slice(route.length), offset + hash + 1 + route.length, '', 'fragment');
}

function* parameterFields(query: string, offset: number, scheme: string, unnamed?: string): Iterable<Field> {
  for (const { 0: pair, index } of query.matchAll(/[^&]+/g)) {
    // In a value with no name, "=" can only be padding.
    const equals = /^[^=]{16,}={1,2}$|^[^=]*==$/.test(pair) ? -1 : pair.indexOf('=');
    const name = equals < 0 ? unnamed : unescapePercent(pair.slice(0, equals).replaceAll('+', ' '));
    const field = parameterField(name ? [name] : [], offset + index + equals + 1, pair.slice(equals + 1));
    const declared = declaredByScheme(scheme, name) ?? declaredByParameter(name ?? '');
    yield declared ? { ...(scheme === 'otpauth' ? withoutPadding(field) : field), declared } : field;
  }
}

/** Authenticator apps expect none. */
function withoutPadding(field: Field): Field {
  if (field.text.endsWith('=')) return field;
  const meaning = (text: string) => text.replace(/={1,6}$/, '');
  const strip = (change: TextChange) => ({ ...change, text: meaning(change.text) });
  return { ...field, meaning, write: (changes) => field.write?.(changes.map(strip)) ?? [] };
}

function declaredByScheme(scheme: string, name: string | undefined): RuledDeclaration | undefined {
  if (scheme === 'otpauth' && name === 'secret') return { codec: 'base32', by: 'An otpauth URL' };
  if (scheme === 'otpauth-migration' && name === 'data') return { codec: 'base64', by: 'An otpauth URL' };
  return undefined;
}

/** In a query "+" means a space. But Base64 is often put there unescaped, and then its "+" is data. */
function parameterField(path: PathStep[], offset: number, written: string): Field {
  const plus = written.indexOf('+');
  if (plus < 0) return escapedField(path, offset, written, FORM);
  const literal = escapedField(path, offset, written, PERCENT);
  const body = literal.text.slice(dataUrlAt(literal.text, 0)?.text.length);
  const unescapedBase64 = !/%2b/i.test(written) && !/[^A-Za-z\d+/=\r\n]/.test(body) && /[A-Z]/.test(body);
  return unescapedBase64
    ? { ...literal, findings: [barePlus(offset + plus)] }
    : escapedField(path, offset, written, FORM);
}

function barePlus(offset: number): Finding {
  return {
    code: 'plus-as-space',
    severity: 'warning',
    message: 'A "+" in the value is not escaped',
    hint: 'It was read as part of the value here, but a server reads it as a space. Write it as %2B.',
    layer: 0,
    offset,
    length: 1,
  };
}
