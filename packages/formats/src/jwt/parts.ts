import type { Bytes } from 'sextet';
import * as base64url from 'sextet/base64url';
import * as utf8 from 'sextet/utf8';
import { credentialsSpan } from '../http-auth/credentials.ts';
import { assertString } from '../input/arguments.ts';
import { malformed, mapError, readPart, unexpectedCharacter } from '../input/errors.ts';
import { matchFrom, type TextRange } from '../input/scanning.ts';
import { type JsonObject, type JsonValue, parseObject } from './json.ts';

// A token may be wrapped and indented, but a space within a line parts it from other text.
const INNER_SPACE = /\S[ \t]+\S/g;

/** Finds the three or five parts of a token. */
export function split(text: string): [TextRange, TextRange, TextRange, ...TextRange[]] {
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

export function requireSigned([first, second, third, ...rest]: ReturnType<typeof split>): [
  TextRange,
  TextRange,
  TextRange,
] {
  if (rest.length === 0) return [first, second, third];
  throw malformed(
    second.start,
    (rest.at(-1) ?? third).end - second.start,
    'Encrypted token (JWE)',
    'A token of five parts is encrypted. Only its header can be read without the key.',
  );
}

// Padding is against RFC 7515, but some issuers write it and it changes no byte.
export function readBytes(text: string, { start, end }: TextRange): Bytes {
  return readPart(text, start, end, (part) => base64url.decode(part, { mode: 'forgiving' }));
}

export function readJson(text: string, part: TextRange, name: string): [JsonObject, string] {
  const { text: json, error } = utf8.tryDecode(readBytes(text, part));
  const place = { offset: part.start, length: part.end - part.start };
  const object = error
    ? undefined
    : mapError(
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

/** The time claims that are present and are numbers: expiry, not before, and issued at. */
export function datesOf(claims: JsonObject): { exp?: Date; nbf?: Date; iat?: Date } {
  const dates: ReturnType<typeof datesOf> = {};
  for (const claim of ['exp', 'nbf', 'iat'] as const) {
    const date = toDate(claims[claim]);
    if (date) dates[claim] = date;
  }
  return dates;
}

function toDate(seconds: JsonValue | undefined): Date | undefined {
  if (typeof seconds !== 'number') return undefined;
  const date = new Date(seconds * 1000);
  return Number.isNaN(date.getTime()) ? undefined : date;
}
