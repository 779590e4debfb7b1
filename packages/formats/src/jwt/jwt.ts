import type { Bytes } from 'sextet';
import * as base64url from 'sextet/base64url';
import * as utf8 from 'sextet/utf8';
import { assertString } from '../arguments.ts';
import { malformed, readPart, restating, unexpectedCharacter } from '../faults.ts';
import { credentialsSpan } from '../http-credentials.ts';
import { matchFrom, type Span } from '../scanning.ts';
import { type JsonObject, type JsonValue, parseObject } from './json.ts';

/** What a token says. Nothing here is verified: anyone can write a token with any claims. */
export interface Jwt {
  header: JsonObject;
  /** The claims. An integer past 2^53 is a `bigint`. */
  payload: JsonObject;
  /** The header's JSON, as it was written. */
  headerText: string;
  /** The claims' JSON, as it was written. */
  payloadText: string;
  /** The third part's bytes, unchecked. Empty in an unsecured token. */
  signature: Bytes;
  /** The time claims that are present and are numbers: expiry, not before, and issued at. */
  dates: { exp?: Date; nbf?: Date; iat?: Date };
}

/** The part that every token has in the clear. */
export interface JwtHeader {
  header: JsonObject;
  headerText: string;
  /** Whether the token has the five parts of a JWE, whose claims cannot be read without the key. */
  encrypted: boolean;
}

// A token may be wrapped and indented, but a space within a line parts it from other text.
const INNER_SPACE = /\S[ \t]+\S/g;

/**
 * Reads a JSON Web Token, with or without `Bearer` and the header's name before it.
 * It does not verify the signature, so never use the result to grant access.
 *
 * @throws {CodecError} If a part is faulty or missing, or the token is encrypted (see `parseHeader`).
 * @example
 * jwt.parse('eyJhbGciOiJub25lIn0.eyJzdWIiOiJkZW1vIn0.').payload // => { sub: 'demo' }
 */
export function parse(text: string): Jwt {
  const [first, second, third, ...rest] = split(text);
  const [header, headerText] = readJson(text, first, 'header');
  if (rest.length > 0) {
    throw malformed(
      second.start,
      (rest.at(-1) ?? third).end - second.start,
      'Encrypted token (JWE)',
      'A token of five parts is encrypted. Only its header can be read without the key.',
    );
  }
  const [payload, payloadText] = readJson(text, second, 'payload');
  const dates: Jwt['dates'] = {};
  for (const claim of ['exp', 'nbf', 'iat'] as const) {
    const date = toDate(payload[claim]);
    if (date) dates[claim] = date;
  }
  return { header, payload, headerText, payloadText, signature: readBytes(text, third), dates };
}

/**
 * Reads only the header of a signed or an encrypted token, and tells which it is.
 *
 * @throws {CodecError} If the header is faulty, or the token has neither three nor five parts.
 * @example
 * jwt.parseHeader('eyJhbGciOiJkaXIifQ..aXY.ZGF0YQ.dGFn').encrypted // => true
 */
export function parseHeader(text: string): JwtHeader {
  const parts = split(text);
  const [header, headerText] = readJson(text, parts[0], 'header');
  return { header, headerText, encrypted: parts.length === 5 };
}

function split(text: string): [Span, Span, Span, ...Span[]] {
  assertString(text);
  const { start, end } = credentialsSpan(text, 'Bearer');
  const space = matchFrom(INNER_SPACE, text, start);
  if (space) throw unexpectedCharacter(text, space.index + 1, 'A token has no spaces. Paste it alone.');

  let at = start;
  const parts = text
    .slice(start, end)
    .split('.', 6)
    .map(({ length }) => {
      at += length + 1;
      return { start: at - length - 1, end: at - 1 };
    });
  const [first, second, third, ...rest] = parts;
  const hint =
    'A token is a header, claims and a signature joined by dots, or five parts if it is encrypted.';
  if (!first || !second || !third) {
    throw malformed(end, 0, `Token ends after ${second ? 'two parts' : 'one part'} of three`, hint);
  }
  const surplus = rest.length === 2 ? undefined : rest.at(-1);
  if (surplus) throw malformed(surplus.start - 1, 1, 'Token with too many parts', hint);
  return [first, second, third, ...rest];
}

// Padding is against RFC 7515, but some issuers write it and it changes no byte.
function readBytes(text: string, { start, end }: Span): Bytes {
  return readPart(text, start, end, (part) => base64url.decode(part, { mode: 'forgiving' }));
}

function readJson(text: string, part: Span, name: string): [JsonObject, string] {
  const { text: json, error } = utf8.tryDecode(readBytes(text, part));
  const place = { offset: part.start, length: part.end - part.start };
  const object = error
    ? undefined
    : restating(
        () => parseObject(json),
        () => place,
      );
  if (object) return [object, json];
  throw malformed(
    place.offset,
    place.length,
    `The token's ${name} is not ${error ? 'UTF-8 text' : 'a JSON object'}`,
    'A piece of it may be missing, or this is another kind of token. Decode the part as base64url to see it.',
  );
}

function toDate(seconds: JsonValue | undefined): Date | undefined {
  if (typeof seconds !== 'number') return undefined;
  const date = new Date(seconds * 1000);
  return Number.isNaN(date.getTime()) ? undefined : date;
}
