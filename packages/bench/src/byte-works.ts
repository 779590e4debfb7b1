// The rows with bytes on one side, beside other libraries.
import * as exodus32 from '@exodus/bytes/base32.js';
import * as exodus58 from '@exodus/bytes/base58.js';
import * as exodus64 from '@exodus/bytes/base64.js';
import * as exodusHex from '@exodus/bytes/hex.js';
import * as scure from '@scure/base';
import base64js from 'base64-js';
import { Base64 } from 'js-base64';
import { base32, base58, base64, base64url, hex, MIME, utf8 } from 'sextet';

import {
  decoding,
  encoding,
  entry,
  fromBase64,
  fromHex,
  KIB,
  LARGE,
  type NativeBytes,
  unchecked,
  type Work,
  withBuffer,
  withNative,
} from './work.ts';

const ALL_SIZES = [48, 1.5 * KIB, LARGE, 10 * LARGE];

const asBuffer = (bytes: Uint8Array) => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
const wrapForMail = (text: string) => text.replace(/.{76}(?=.)/g, '$&\r\n');

/** Lines of 40 to 79 characters, in no pattern. */
function wrapUnevenly(text: string): string {
  const lines = [];
  for (let start = 0, width = 0; start < text.length; start += width) {
    width = 40 + (text.charCodeAt(start) % 40);
    lines.push(text.slice(start, start + width));
  }
  return lines.join('\n');
}

const STRICT = { lastChunkHandling: 'strict' };
const URL_SAFE = { alphabet: 'base64url' };
const FORGIVING = { mode: 'forgiving' } as const;
const fatalDecoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
const MIXED_TEXT = 'Grüße aus Łódź, 日本語 and 🦊 in 48 B';

export const BYTE_WORKS: Work[] = [
  {
    name: 'Base64 decode',
    sizes: ALL_SIZES,
    prepare: decoding(exodus64.toBase64),
    entries: [
      entry('Sextet', base64.decode),
      entry('@exodus/bytes', exodus64.fromBase64),
      entry('@scure/base', scure.base64.decode),
      ...withNative((text) => fromBase64?.(text, STRICT) as Uint8Array),
      ...withBuffer((text: string) => Buffer.from(text, 'base64')),
      unchecked('js-base64', Base64.toUint8Array),
      unchecked('base64-js', base64js.toByteArray),
    ],
  },
  {
    name: 'base64url decode',
    sizes: ALL_SIZES,
    prepare: decoding(exodus64.toBase64url),
    entries: [
      entry('Sextet', base64url.decode),
      entry('@exodus/bytes', exodus64.fromBase64url),
      entry('@scure/base', scure.base64urlnopad.decode),
      ...withNative((text) => fromBase64?.(text, URL_SAFE) as Uint8Array),
      ...withBuffer((text: string) => Buffer.from(text, 'base64url')),
    ],
  },
  {
    name: 'Base64 encode',
    sizes: ALL_SIZES,
    prepare: encoding(exodus64.toBase64),
    entries: [
      entry('Sextet', base64.encode),
      entry('@exodus/bytes', exodus64.toBase64),
      entry('@scure/base', scure.base64.encode),
      ...withNative((bytes: NativeBytes) => bytes.toBase64()),
      ...withBuffer((bytes) => asBuffer(bytes).toString('base64'), entry),
      entry('js-base64', Base64.fromUint8Array),
      entry('base64-js', base64js.fromByteArray),
    ],
  },
  {
    name: 'MIME encode',
    sizes: [LARGE],
    prepare: encoding((bytes) => wrapForMail(exodus64.toBase64(bytes))),
    entries: [
      entry('Sextet', (bytes) => base64.encode(bytes, MIME)),
      ...withNative((bytes: NativeBytes) => wrapForMail(bytes.toBase64())),
      ...withBuffer((bytes) => wrapForMail(asBuffer(bytes).toString('base64')), entry),
    ],
  },
  {
    name: 'MIME decode',
    sizes: [LARGE],
    prepare: decoding((bytes) => wrapForMail(exodus64.toBase64(bytes))),
    entries: [
      entry('Sextet', (text) => base64.decode(text, FORGIVING)),
      ...withNative((text) => fromBase64?.(text) as Uint8Array),
      ...withBuffer((text: string) => Buffer.from(text, 'base64')),
    ],
  },
  {
    name: 'Uneven lines decode',
    sizes: [LARGE],
    prepare: decoding((bytes) => wrapUnevenly(exodus64.toBase64(bytes))),
    entries: [
      entry('Sextet', (text) => base64.decode(text, FORGIVING)),
      ...withNative((text) => fromBase64?.(text) as Uint8Array),
      ...withBuffer((text: string) => Buffer.from(text, 'base64')),
    ],
  },
  {
    name: 'hex decode',
    sizes: [48, LARGE],
    prepare: decoding(exodusHex.toHex),
    entries: [
      entry('Sextet', hex.decode),
      entry('@exodus/bytes', exodusHex.fromHex),
      entry('@scure/base', scure.hex.decode),
      ...withNative(fromHex),
      ...withBuffer((text: string) => Buffer.from(text, 'hex')),
    ],
  },
  {
    name: 'hex encode',
    sizes: [48, LARGE],
    prepare: encoding(exodusHex.toHex),
    entries: [
      entry('Sextet', hex.encode),
      entry('@exodus/bytes', exodusHex.toHex),
      ...withNative((bytes: NativeBytes) => bytes.toHex()),
      ...withBuffer((bytes) => asBuffer(bytes).toString('hex'), entry),
    ],
  },
  {
    name: 'Base32 decode',
    sizes: [48, LARGE],
    prepare: decoding((bytes) => exodus32.toBase32(bytes, { padding: true })),
    entries: [
      entry('Sextet', base32.decode),
      entry('@exodus/bytes', exodus32.fromBase32),
      entry('@scure/base', scure.base32.decode),
    ],
  },
  // @scure/base refuses Base58 of this size.
  {
    name: 'Base58 encode',
    sizes: [16 * KIB],
    prepare: encoding(base58.encode),
    entries: [entry('Sextet', base58.encode), entry('@exodus/bytes', exodus58.toBase58)],
  },
  {
    name: 'Base58 decode',
    sizes: [16 * KIB],
    prepare: decoding(base58.encode),
    entries: [entry('Sextet', base58.decode), entry('@exodus/bytes', exodus58.fromBase58)],
  },
  {
    name: 'UTF-8 decode',
    sizes: [48, 1.5 * KIB, LARGE],
    prepare({ length }) {
      const encoder = new TextEncoder();
      const line = MIXED_TEXT + '.'.repeat(48 - encoder.encode(MIXED_TEXT).length);
      const text = line.repeat(length / 48);
      return [encoder.encode(text), text];
    },
    entries: [entry('Sextet', utf8.decode), entry('TextDecoder', (bytes) => fatalDecoder.decode(bytes))],
  },
];
