import { type Bytes, CodecError, describeCharacter } from 'sextet';
import * as base64 from 'sextet/base64';
import * as percent from 'sextet/percent';
import * as utf8 from 'sextet/utf8';
import { assertString } from '../input/arguments.ts';
import { malformed, mapError } from '../input/errors.ts';
import { skip } from '../input/scanning.ts';
import { parseMediaType, serializeMediaType } from './media-type.ts';

/** What a browser gets from a `data:` URL. */
export interface DataUrl {
  /** With its parameters, in the standard's form. `text/plain;charset=US-ASCII` if absent or invalid. */
  mediaType: string;
  bytes: Bytes;
  /** The text after the first `#`, as written. It is no part of the data. */
  fragment?: string;
  /** The media type's `charset` parameter. */
  charset?: string;
  /** How the body is written. */
  encoding: 'base64' | 'percent';
  /** Where the body starts in the text: just after the comma. */
  bodyOffset: number;
}

const MAX_HEADER_LENGTH = 65_536;
// A URL parser drops tabs and line breaks wherever they stand.
const DROPPED = /[\t\n\r]/g;
const SCHEME = /d[\t\n\r]*a[\t\n\r]*t[\t\n\r]*a[\t\n\r]*:[\t\n\r]*/iy;
const BASE64_MARK = /; *base64$/i;
const ONE_BYTE = /[\t\n\r]*(?:%[\t\n\r]*[\da-f][\t\n\r]*[\da-f]|.)/isy;
const DROPPED_RUN = /[\t\n\r]*/y;

/**
 * Reads a data URL exactly as the Fetch standard does. So a `#` ends the data, a stray `%` stands
 * for itself, and Base64 may lack its padding.
 *
 * @throws {CodecError} Where a browser would refuse the URL, or its media type is longer than 64 KiB.
 * @example
 * dataUrl.parse('data:text/plain;base64,aGk=').bytes // => Uint8Array [104, 105]
 */
export function parse(text: string): DataUrl {
  assertString(text);
  let start = 0;
  let end = text.length;
  while (start < end && text.charCodeAt(start) <= 0x20) start++;
  while (end > start && text.charCodeAt(end - 1) <= 0x20) end--;
  const headerOffset = skip(SCHEME, text, start);
  if (headerOffset === start) throw missingScheme(text, start);
  const hash = text.indexOf('#', headerOffset);
  const bodyEnd = hash < 0 ? end : hash;
  const bodyOffset = text.indexOf(',', headerOffset) + 1;
  if (bodyOffset === 0 || bodyOffset > bodyEnd) throw missingComma(bodyEnd);
  if (bodyOffset - headerOffset > MAX_HEADER_LENGTH) throw headerTooLong(headerOffset);

  const [header, body] =
    text[headerOffset] === '/'
      ? splitHierarchical(text.slice(start, Math.min(bodyEnd + 1, end)), headerOffset, bodyEnd)
      : [escapeHeader(text.slice(headerOffset, bodyOffset - 1)), text.slice(bodyOffset, bodyEnd)];
  const encoding = BASE64_MARK.test(header) ? 'base64' : 'percent';
  const bytes = encoding === 'base64' ? readBase64(body, bodyOffset, bodyEnd) : unescapeBody(body);
  const result: DataUrl = { ...describe(header.replace(BASE64_MARK, '')), bytes, encoding, bodyOffset };
  if (hash >= 0) result.fragment = text.slice(hash + 1, end);
  return result;
}

/** Escapes what a URL parser escapes: controls and all past ASCII, and a few more after a `?`. */
function escapeHeader(written: string): string {
  const header = written.replace(DROPPED, '');
  const query = header.includes('?') ? header.indexOf('?') : header.length;
  const escaped = header.replace(/[^!#-;=?-~]/gu, (character, at: number) => {
    const stays = at < query && ' "<>'.includes(character) && !header.startsWith(' ?', at);
    return stays ? character : percent.encode(character, { errors: 'replace' });
  });
  return escaped.trim();
}

/** With a slash after the scheme, a URL has a host and path segments, which may reach into the body. */
function splitHierarchical(url: string, headerOffset: number, bodyEnd: number): [string, string] {
  let normal: string;
  try {
    normal = new URL(url).href.replace(/#$/, '');
  } catch {
    const hint = 'After "//" a URL has a host name. A data URL needs neither: remove the slashes.';
    throw malformed(headerOffset, 1, 'Invalid host in the URL', hint);
  }
  const comma = normal.indexOf(',');
  if (comma < 0) throw missingComma(bodyEnd);
  return [normal.slice('data:'.length, comma), normal.slice(comma + 1)];
}

function describe(header: string): Pick<DataUrl, 'mediaType' | 'charset'> {
  const type = parseMediaType(header.startsWith(';') ? `text/plain${header}` : header);
  if (!type) return { mediaType: 'text/plain;charset=US-ASCII', charset: 'US-ASCII' };
  const mediaType = serializeMediaType(type);
  const charset = type.parameters.get('charset');
  return charset === undefined ? { mediaType } : { mediaType, charset };
}

function unescapeBody(body: string): Bytes {
  return percent.decode(utf8.encode(body.replace(DROPPED, ''), { errors: 'replace' }), { mode: 'lenient' });
}

function readBase64(body: string, start: number, end: number): Bytes {
  const escaped = body.includes('%');
  return mapError(
    () => base64.decode(escaped ? unescapeBody(body) : body, { mode: 'forgiving' }),
    (error) => {
      const place = escaped ? sourceOfByte(body, error) : error;
      const offset = Math.min(start + place.offset, end);
      return { offset, length: Math.min(place.length, end - offset) };
    },
  );
}

/** All before a Base64 error is ASCII, so each byte there is one character or one escape. */
function sourceOfByte(body: string, error: CodecError): { offset: number; length: number } {
  let at = 0;
  for (let count = 0; count < error.offset; count++) at = skip(ONE_BYTE, body, at);
  const offset = skip(DROPPED_RUN, body, at);
  return { offset, length: error.length && skip(ONE_BYTE, body, offset) - offset };
}

function missingScheme(text: string, offset: number): CodecError {
  const first = text.codePointAt(offset);
  const cause = first !== undefined && first > 0x7e ? ` but found ${describeCharacter(first)}` : '';
  const hint = 'A data URL has the form data:[media type][;base64],data, with nothing before it.';
  return malformed(offset, first === undefined ? 0 : 1, `Expected "data:"${cause}`, hint);
}

function missingComma(offset: number): CodecError {
  const hint = 'A comma stands between the media type and the data, as in data:image/png;base64,….';
  return malformed(offset, 0, 'Data URL without a comma', hint);
}

function headerTooLong(offset: number): CodecError {
  return new CodecError({
    code: 'too-large',
    offset,
    reason: 'Media type longer than the limit of 64 KiB',
    hint: 'The comma between the media type and the data is probably missing.',
  });
}
