import * as base64 from 'sextet/base64';
import * as latin1 from 'sextet/latin1';
import * as percent from 'sextet/percent';
import * as utf8 from 'sextet/utf8';
import { assertString } from '../input/arguments.ts';
import { malformed } from '../input/errors.ts';
import { parseObject } from '../jwt/json.ts';
import { COOKIE_FORMS } from './forms.ts';
import type { CookieFramework, SignedCookie } from './types.ts';

/** A separator and a signature, which may be percent-encoded. */
const ENDING = /(?:[.:]|--|%3A)[\w+/%=-]{24,}$/i;
const LONGEST_ENDING = 160;
/** Browsers keep 4 KiB. The same forms are stored in databases, where they grow longer. */
const LONGEST_COOKIE = 2 ** 20;
/** JSON, Ruby's Marshal, Python's pickle, or plain text. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: these are the formats' signatures
const KNOWN_PAYLOAD = /^(?:\{["}]|\x04\x08|\x80[\x02-\x05]|[ -~]+$)/;
/** Django encodes only JSON and pickles. It signs plain text as it is, and a short word may decode to anything. */
const SERIALISED =
  // biome-ignore lint/suspicious/noControlCharactersInRegex: these are pickle's signatures
  /^(?:\{["}]|\[(?:\]$|[-\d"[{tfn].*\]$)|".*"$|(?:-?\d{2,}|true|false|null)$|\x80[\x02-\x05])/s;

/**
 * Reads the value of a signed cookie from Flask, Django, Rails or Express, percent-encoded or not.
 * It does not verify the signature, so never use the result to grant access.
 *
 * @throws {CodecError} If the text is no such cookie, or its payload is damaged.
 * @example
 * signedCookie.parse('e30.ZVPxAA.AAAAAAAAAAAAAAAAAAAAAAAAAAA').payload // => Uint8Array [123, 125]
 */
export function parse(text: string): SignedCookie {
  assertString(text);
  const found = match(text);
  if (!found) {
    const hint = 'Pass its whole value, without its name: the payload, a separator and the signature.';
    throw malformed(0, text.length, 'Expected a signed cookie of Flask, Django, Rails or Express', hint);
  }
  const { form, groups, payload, error } = found;
  const content = form.payload === 'base64' && payload[0] === 0x7b ? utf8.tryDecode(payload) : undefined;
  if (error || content?.error || (content && !parseObject(content.text))) {
    const hint = 'A piece of it is missing or was changed. Copy the cookie again.';
    throw malformed(0, text.length, "The cookie's payload is damaged", hint);
  }
  const seconds = groups.time ? form.readTime?.(groups.time) : undefined;
  return {
    framework: form.framework,
    payload,
    compressed: groups.zlib !== undefined,
    encrypted: form.payload === 'encrypted',
    signature: form.readSignature(groups.signature ?? ''),
    ...(seconds !== undefined && { signedAt: new Date(seconds * 1000) }),
  };
}

/**
 * Tells whether a text has the form of a signed cookie, and whose. It never throws on a damaged one.
 *
 * @example
 * signedCookie.recognize('e30.ZVPxAA.AAAAAAAAAAAAAAAAAAAAAAAAAAA') // => 'flask'
 */
export function recognize(text: string): CookieFramework | undefined {
  assertString(text);
  return match(text)?.form.framework;
}

function match(text: string) {
  const written = text.trim();
  if (written.length > LONGEST_COOKIE || !ENDING.test(written.slice(-LONGEST_ENDING))) return undefined;
  const value = written.includes('%')
    ? utf8.decode(percent.tryDecode(written, { mode: 'lenient' }).bytes, { errors: 'replace' })
    : written;
  for (const form of COOKIE_FORMS) {
    const groups = form.pattern.exec(value)?.groups;
    if (!groups) continue;
    const encoded = groups.payload ?? '';
    if (form.payload === 'text')
      return { form, groups, payload: utf8.encode(encoded, { errors: 'replace' }) };
    const { bytes: payload, error } = base64.tryDecode(encoded, { mode: 'forgiving', alphabet: 'either' });
    const known = form.framework === 'django' ? SERIALISED : KNOWN_PAYLOAD;
    const isKnown = groups.zlib ? payload[0] === 0x78 : known.test(latin1.decode(payload));
    // A JWT with a tiny payload has the form of Flask's cookie.
    const isJwt =
      form.framework === 'flask' &&
      groups.signature?.length !== 27 &&
      latin1.decode(payload).includes('"alg"');
    if (form.payload === 'encrypted' || (isKnown && !isJwt)) return { form, groups, payload, error };
  }
  return undefined;
}
