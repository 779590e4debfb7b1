import type { Bytes } from 'sextet';
import * as latin1 from 'sextet/latin1';
import * as utf8 from 'sextet/utf8';
import { assertString } from '../input/arguments.ts';
import { malformed, readPart } from '../input/errors.ts';
import type { TextRange } from '../input/scanning.ts';
import { type JsonObject, type JsonValue, parseObject } from './json.ts';
import { datesOf, readBytes, readJson, requireSigned, split } from './parts.ts';

/** What a JWS or an SD-JWT holds. Nothing here is verified. */
export interface SignedToken {
  header: JsonObject;
  /** The header's JSON, as it was written. */
  headerText: string;
  /** Any bytes. Empty where the payload is detached, that is, sent apart from the token. */
  payload: Bytes;
  /** Present where the payload is a JSON object. */
  claims?: JsonObject;
  /** The time claims that are present and are numbers: expiry, not before, and issued at. */
  dates: { exp?: Date; nbf?: Date; iat?: Date };
  signature: Bytes;
  /** Present in an SD-JWT (RFC 9901): the claims that follow the token, each after a `~`. */
  disclosures?: Disclosure[];
  /** The JWT with which the holder of an SD-JWT proves to have its key, as it was written. */
  keyBinding?: string;
}

/** A claim that the holder of an SD-JWT chose to show. */
export interface Disclosure {
  salt: string;
  /** Absent for an element of an array. */
  name?: string;
  value: JsonValue;
  /** The value's JSON, as it was written. */
  valueText: string;
}

/**
 * Reads any signed token in compact form: a JWT, a JWS whose payload is text, binary, detached or another
 * token, or an SD-JWT. It does not verify the signature, so never use the result to grant access.
 *
 * @throws {CodecError} If a part is invalid or missing, or the payload is damaged JSON.
 * @example
 * jwt.parseSigned('eyJhbGciOiJub25lIn0.aGk.').payload // => Uint8Array [104, 105]
 */
export function parseSigned(text: string): SignedToken {
  assertString(text);
  const tilde = text.indexOf('~', text.indexOf('.', text.indexOf('.') + 1));
  const token = tilde < 0 ? text : text.slice(0, tilde);
  const parts = split(token);
  const [header, headerText] = readJson(text, parts[0], 'header');
  const [, second, third] = requireSigned(parts);
  // With b64 false, the payload stands in the token as it is (RFC 7797).
  const isRaw = header.b64 === false;
  const payload = isRaw ? readPart(text, second.start, second.end, utf8.encode) : readBytes(text, second);
  const claims =
    !isRaw && isMeantAsClaims(header, payload) ? readJson(text, second, 'payload')[0] : undefined;
  return {
    header,
    headerText,
    payload,
    ...(claims && { claims }),
    dates: datesOf(claims ?? {}),
    signature: readBytes(text, third),
    ...(tilde >= 0 && readDisclosures(text, tilde)),
  };
}

/** A JWS may sign any bytes. But what starts or ends as a JSON object, and is not one, has been damaged. */
function isMeantAsClaims({ typ, cty, zip }: JsonObject, payload: Uint8Array): boolean {
  const content = latin1.decode(payload).trim();
  if (zip !== undefined || (typeof cty === 'string' && !/json/i.test(cty) && !parseObject(content)))
    return false;
  if (/^\{\s*["}]/.test(content) || (content.endsWith('}') && content.includes('":'))) return true;
  const isBinary = /[^\t\n\r -~\x80-\xff]/.test(content) || utf8.tryDecode(payload).error !== undefined;
  return isBinary && typeof typ === 'string' && /jwt$/i.test(typ);
}

function readDisclosures(text: string, tilde: number): Pick<SignedToken, 'disclosures' | 'keyBinding'> {
  const disclosures: Disclosure[] = [];
  const end = text.trimEnd().length;
  for (let start = tilde + 1; start < end; ) {
    const next = text.indexOf('~', start);
    const part = { start, end: next < 0 ? end : next };
    if (next < 0 && text.includes('.', start)) {
      readPart(text, start, end, parseSigned);
      return { disclosures, keyBinding: text.slice(start, end) };
    }
    disclosures.push(readDisclosure(text, part));
    start = part.end + 1;
  }
  return { disclosures };
}

function readDisclosure(text: string, part: TextRange): Disclosure {
  const { text: json, error } = utf8.tryDecode(readBytes(text, part));
  const list = error ? undefined : parseObject(`{"list":${json}}`)?.list;
  const [salt, second, third] = Array.isArray(list) && list.length <= 3 ? list : [];
  if (typeof salt === 'string' && second !== undefined) {
    if (third === undefined) return { salt, value: second, valueText: textAfter(json, 1) };
    if (typeof second === 'string')
      return { salt, name: second, value: third, valueText: textAfter(json, 2) };
  }
  throw malformed(
    part.start,
    part.end - part.start,
    'Invalid disclosure in the SD-JWT',
    'Each part after a "~" is a JSON array of a salt, a name and a value. A piece of this one may be missing.',
  );
}

/** The last element of a JSON array whose first elements are strings. */
function textAfter(array: string, strings: number): string {
  const start = new RegExp(String.raw`^\s*\[(?:\s*"(?:[^"\\]|\\.)*"\s*,){${strings}}`);
  return array.trimEnd().slice(0, -1).replace(start, '').trim();
}
