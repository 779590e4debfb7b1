import type { Bytes } from 'sextet';
import type { JsonObject } from './json.ts';
import { datesOf, readBytes, readJson, requireSigned, split } from './parts.ts';

export { parseSigned } from './signed.ts';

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

/**
 * Reads a JSON Web Token, with or without `Bearer` and the header's name before it.
 * It does not verify the signature, so never use the result to grant access.
 *
 * @throws {CodecError} If a part is invalid or missing, the payload is not a JSON object (see `parseSigned`),
 * or the token is encrypted (see `parseHeader`).
 * @example
 * jwt.parse('eyJhbGciOiJub25lIn0.eyJzdWIiOiJkZW1vIn0.').payload // => { sub: 'demo' }
 */
export function parse(text: string): Jwt {
  const parts = split(text);
  const [header, headerText] = readJson(text, parts[0], 'header');
  const [, second, third] = requireSigned(parts);
  const [payload, payloadText] = readJson(text, second, 'payload');
  return {
    header,
    payload,
    headerText,
    payloadText,
    signature: readBytes(text, third),
    dates: datesOf(payload),
  };
}

/**
 * Reads only the header of a signed or an encrypted token, and tells which it is.
 *
 * @throws {CodecError} If the header is invalid, or the token has neither three nor five parts.
 * @example
 * jwt.parseHeader('eyJhbGciOiJkaXIifQ..aXY.ZGF0YQ.dGFn').encrypted // => true
 */
export function parseHeader(text: string): JwtHeader {
  const parts = split(text);
  const [header, headerText] = readJson(text, parts[0], 'header');
  return { header, headerText, encrypted: parts.length === 5 };
}
