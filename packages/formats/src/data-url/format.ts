import type { BinaryData } from 'sextet';
import * as base64 from 'sextet/base64';
import * as latin1 from 'sextet/latin1';
import { sniffUnicode } from '../charset/unicode-sniff.ts';
import { detect } from '../file-type/file-type.ts';
import { assertString, bytesOf, choice } from '../input/arguments.ts';
import { parseMediaType, serializeMediaType } from './media-type.ts';

/** How to write a data URL. */
export interface DataUrlOptions {
  /** Detected from the bytes if absent, with a `charset` for text that is not ASCII. */
  mediaType?: string;
  /** A bare URL (the default), a CSS `url()` or an HTML `<img>`. */
  as?: 'url' | 'css' | 'html';
  /** `'base64'` by default. `'shortest'` takes percent escapes where they are shorter, as for most SVG. */
  encoding?: 'base64' | 'percent' | 'shortest';
}

const PLAIN = /[\w\-.~!$()*+,/:;=?@]/;
const HEX_DIGITS = '0123456789ABCDEF';

/**
 * Writes a data URL, escaped for the place where it will stand. A string is taken as UTF-8.
 *
 * @throws {RangeError} If the media type is invalid, or holds a character that a data URL cannot carry.
 * @example
 * dataUrl.format('hi') // => 'data:text/plain;base64,aGk='
 * @example
 * dataUrl.format('<svg/>', { as: 'css', encoding: 'shortest' }) // => 'url("data:image/svg+xml,%3Csvg/%3E")'
 */
export function format(data: BinaryData | string, options?: DataUrlOptions): string {
  const bytes = bytesOf(data);
  const place = choice('as', options?.as, ['url', 'css', 'html']);
  const encoding = choice('encoding', options?.encoding, ['base64', 'percent', 'shortest']);
  const mediaType = options?.mediaType === undefined ? detectedType(bytes) : checkedType(options.mediaType);
  const body = writeBody(bytes, encoding, place !== 'url');
  if (place === 'css') return `url("data:${mediaType.replace(/["\\<]/g, cssEscape)}${body}")`;
  if (place === 'html') return `<img src="data:${mediaType.replace(/["&'<>]/g, htmlEscape)}${body}" alt="">`;
  return `data:${mediaType}${body}`;
}

const cssEscape = (character: string) => `\\${character.charCodeAt(0).toString(16)} `;
const htmlEscape = (character: string) => `&#${character.charCodeAt(0)};`;

function detectedType(bytes: Uint8Array): string {
  const mediaType = detect(bytes)?.mediaType ?? 'application/octet-stream';
  if (!mediaType.startsWith('text/')) return mediaType;
  const guess = sniffUnicode(bytes);
  return guess && guess.evidence !== 'ascii' ? `${mediaType};charset=${guess.charset}` : mediaType;
}

function checkedType(given: string): string {
  assertString(given, 'media type');
  const type = parseMediaType(given);
  if (!type) throw new RangeError('The media type must have the form type/subtype, as in image/png.');
  const mediaType = serializeMediaType(type);
  // Escapes in the media type are never undone, so these have no safe form.
  if (/[,#?]|[^ -~]/.test(mediaType)) {
    throw new RangeError('The media type of a data URL must be ASCII, with no comma, "#" or "?".');
  }
  return mediaType;
}

function writeBody(bytes: Uint8Array, encoding: DataUrlOptions['encoding'], quoted: boolean): string {
  if (encoding !== 'base64') {
    const plain = Array.from({ length: 256 }, (_, byte) => PLAIN.test(String.fromCharCode(byte)));
    // Between quotes a space is safe, unless it is last: URL parsers trim it there.
    const isPlain = (byte: number, index: number) =>
      plain[byte] || (quoted && byte === 0x20 && index < bytes.length - 1);
    const length = bytes.reduce((sum, byte, index) => sum + (isPlain(byte, index) ? 1 : 3), 0);
    if (encoding === 'percent' || length < ';base64'.length + base64.encodedLength(bytes.length)) {
      return `,${escapeBytes(bytes, length, isPlain)}`;
    }
  }
  return `;base64,${base64.encode(bytes)}`;
}

/** The percent codec also escapes `/`, `=`, `:` and spaces, which would make most SVG longer than Base64. */
function escapeBytes(bytes: Uint8Array, length: number, isPlain: (byte: number, index: number) => boolean) {
  const text = new Uint8Array(length);
  let at = 0;
  bytes.forEach((byte, index) => {
    if (isPlain(byte, index)) {
      text[at++] = byte;
    } else {
      text[at++] = 0x25;
      text[at++] = HEX_DIGITS.charCodeAt(byte >> 4);
      text[at++] = HEX_DIGITS.charCodeAt(byte & 15);
    }
  });
  return latin1.decode(text);
}
