import type { Bytes } from 'sextet';
import * as base64 from 'sextet/base64';
import * as hex from 'sextet/hex';
import type { CookieFramework } from './types.ts';

/** How one framework writes a cookie. The pattern has the groups `payload` and `signature`. */
export interface CookieForm {
  framework: CookieFramework;
  pattern: RegExp;
  payload: 'base64' | 'text' | 'encrypted';
  readSignature(text: string): Bytes;
  /** Reads the group `time` as seconds since 1970. */
  readTime?(text: string): number;
}

const BASE62 = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';
/** Before version 1.0, itsdangerous counted from the start of 2011. */
const OLD_EPOCH = 1_293_840_000;

const fromBase64 = (text: string) => base64.tryDecode(text, { mode: 'lenient' }).bytes;
const fromBase62 = (text: string) => [...text].reduce((sum, digit) => sum * 62 + BASE62.indexOf(digit), 0);

// The lengths of the signatures are those of SHA-1, SHA-256 and the longer hashes.
export const COOKIE_FORMS: CookieForm[] = [
  {
    framework: 'flask',
    pattern:
      /^(?<zlib>\.)?(?<payload>[\w-]+)(?:\.(?<time>[\w-]{6})|(?=\.[\w-]{27}$))\.(?<signature>[\w-]{27}|[\w-]{43}|[\w-]{86})$/,
    payload: 'base64',
    readSignature: fromBase64,
    readTime(text) {
      const seconds = fromBase64(text).reduce((sum, byte) => sum * 256 + byte, 0);
      return seconds < OLD_EPOCH ? seconds + OLD_EPOCH : seconds;
    },
  },
  {
    framework: 'django',
    pattern: /^(?<zlib>\.)?(?<payload>[\w-]+)(?::(?<time>[A-Za-z\d]{6}))?:(?<signature>[\w-]{27}|[\w-]{43})$/,
    payload: 'base64',
    readSignature: fromBase64,
    readTime: fromBase62,
  },
  {
    // set_signed_cookie leaves the value as it is.
    framework: 'django',
    pattern: /^(?<payload>[^\s=]*):(?<time>[1-3][A-Za-z\d]{5}):(?<signature>[\w-]{27}|[\w-]{43})$/,
    payload: 'text',
    readSignature: fromBase64,
    readTime: fromBase62,
  },
  {
    framework: 'rails',
    pattern:
      /^(?<payload>[\w+/\n-]+(?:==?\n?)?)--(?<signature>[\da-f]{40}|[\da-f]{64}|[\da-f]{96}|[\da-f]{128})$/,
    payload: 'base64',
    readSignature: (text) => hex.decode(text),
  },
  {
    framework: 'rails',
    pattern: /^(?<payload>[A-Za-z\d+/]+={0,2})--[A-Za-z\d+/]{16}--(?<signature>[A-Za-z\d+/]{22}==)$/,
    payload: 'encrypted',
    readSignature: fromBase64,
  },
  {
    framework: 'express',
    // cookie-parser puts "j:" before a value that is JSON.
    pattern: /^s:(?:j:)?(?<payload>.*)\.(?<signature>[A-Za-z\d+/]{43})$/,
    payload: 'text',
    readSignature: fromBase64,
  },
];
