import type { Bytes } from 'sextet';
import * as base64 from 'sextet/base64';
import * as latin1 from 'sextet/latin1';
import * as utf8 from 'sextet/utf8';
import { assertString } from '../input/arguments.ts';
import { malformed, readPart } from '../input/errors.ts';
import { credentialsSpan } from './credentials.ts';

/** The contents of an HTTP Basic header (RFC 7617). */
export interface BasicCredentials {
  user: string;
  password: string;
  /** How the bytes were read. Latin-1 is the fallback for bytes that are not UTF-8. */
  charset: 'utf-8' | 'latin1';
  /** The decoded `user:password`. */
  bytes: Bytes;
}

/**
 * Reads Basic credentials, with or without `Basic` and the header's name before them.
 * The user name ends at the first colon, so the password may hold more.
 *
 * @throws {CodecError} If the Base64 is invalid or its content has no colon.
 * @example
 * basicAuth.parse('Basic ZGVtbzphOmI=').password // => 'a:b'
 */
export function parse(text: string): BasicCredentials {
  assertString(text);
  const { start, end } = credentialsSpan(text, 'Basic');
  const bytes = readPart(text, start, end, (part) => base64.decode(part, { padding: 'optional' }));
  const unicode = utf8.tryDecode(bytes);
  const pair = unicode.error ? latin1.decode(bytes) : unicode.text;
  const colon = pair.indexOf(':');
  if (colon < 0) {
    throw malformed(
      start,
      end - start,
      'Credentials without a colon',
      'Basic credentials are the Base64 of user:password. The colon is needed even if the password is empty.',
    );
  }
  const charset = unicode.error ? 'latin1' : 'utf-8';
  return { user: pair.slice(0, colon), password: pair.slice(colon + 1), charset, bytes };
}

/**
 * Writes the value of an `Authorization` header, in UTF-8.
 *
 * @throws {CodecError} If the user name holds a colon. Offsets index `user:password`.
 * @example
 * basicAuth.format('demo', 'a:b') // => 'Basic ZGVtbzphOmI='
 */
export function format(user: string, password: string): string {
  assertString(user, 'user name');
  assertString(password, 'password');
  if (user.includes(':')) {
    throw malformed(
      user.indexOf(':'),
      1,
      'Colon in the user name',
      'A server takes all that follows the first colon as the password, so a user name cannot hold one.',
    );
  }
  return `Basic ${base64.encode(`${user}:${password}`)}`;
}
