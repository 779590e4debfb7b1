// The Base64 and hex methods of ECMAScript's Uint8Array, as functions.
import { decodeBase64 } from './fast/base64-decode.ts';
import { encodeBase64 } from './fast/base64-native.ts';
import { encode as encodeHex, tryDecode as tryDecodeHex } from './hex.ts';
import { optionsOf } from './input/arguments.ts';
import type { Bytes } from './model/types.ts';
import { BASE64, BASE64URL } from './radix/base64-alphabets.ts';
import { invalidLength } from './radix/errors.ts';
import { encodeWith } from './radix-api/one-call.ts';
import { checkString, checkUint8Array, choice, plainView } from './standard/arguments.ts';
import { type LastChunkHandling, setBase64, standardRules } from './standard/base64.ts';
import { type SetResult, syntaxError } from './standard/results.ts';

export type { LastChunkHandling, SetResult };

export interface FromBase64Options {
  /** `'base64'` (default) has `+` and `/`; `'base64url'` has `-` and `_`. */
  alphabet?: 'base64' | 'base64url' | undefined;
  /**
   * `'loose'` (default) accepts a last group without padding. `'strict'` requires padding, and unused bits of
   * zero. `'stop-before-partial'` leaves an unfinished last group unread.
   */
  lastChunkHandling?: LastChunkHandling | undefined;
}

export interface ToBase64Options {
  /** `'base64'` (default) has `+` and `/`; `'base64url'` has `-` and `_`. */
  alphabet?: 'base64' | 'base64url' | undefined;
  /** Leaves out `=`, which is otherwise written in both alphabets. Default: false. */
  omitPadding?: boolean | undefined;
}

const alphabetOf = (options?: ToBase64Options) =>
  choice('alphabet', optionsOf(options)?.alphabet, ['base64', 'base64url']) === 'base64' ? BASE64 : BASE64URL;

const lastChunkOf = (options?: FromBase64Options) =>
  choice('lastChunkHandling', options?.lastChunkHandling, ['loose', 'strict', 'stop-before-partial']);

/**
 * Decodes Base64 as `Uint8Array.fromBase64` does. White space is skipped.
 *
 * @throws {SyntaxError} If the text is not valid. Its `cause` is a `CodecError`.
 * @example
 * fromBase64('aGk') // => Uint8Array [104, 105]
 */
export function fromBase64(text: string, options?: FromBase64Options): Bytes {
  checkString(text);
  const alphabet = alphabetOf(options);
  const lastChunk = lastChunkOf(options);
  const rules = standardRules(alphabet, lastChunk);
  const bytes = decodeBase64(text, rules);
  if (bytes) return bytes;
  // One byte more than the text can need, so that the target is never full.
  const target = new Uint8Array(Math.floor((text.length * 3) / 4) + 1);
  return target.slice(0, setBase64(target, text, rules, lastChunk).written);
}

/**
 * Encodes to Base64 as `bytes.toBase64()` does.
 *
 * @example
 * toBase64(new Uint8Array([251, 255]), { alphabet: 'base64url' }) // => '-_8='
 */
export function toBase64(bytes: Uint8Array, options?: ToBase64Options): string {
  checkUint8Array(bytes);
  const alphabet = alphabetOf(options);
  const padding = !options?.omitPadding;
  return encodeWith(
    alphabet,
    encodeBase64,
    plainView(bytes),
    padding === alphabet.padded ? undefined : { padding },
  );
}

/**
 * Decodes Base64 into `target` as `target.setFromBase64(text)` does. It stops before a group that does not fit.
 *
 * @throws {SyntaxError} If the text is not valid. The groups before the error have then been written.
 * @example
 * setFromBase64(new Uint8Array(4), 'Zm9vYmFy') // => { read: 4, written: 3 }
 */
export function setFromBase64(target: Uint8Array, text: string, options?: FromBase64Options): SetResult {
  checkUint8Array(target);
  checkString(text);
  const alphabet = alphabetOf(options);
  const lastChunk = lastChunkOf(options);
  return setBase64(plainView(target), text, standardRules(alphabet, lastChunk), lastChunk);
}

function checkEvenLength({ length }: string): void {
  if (length % 2) throw syntaxError(invalidLength(length - 1));
}

/**
 * Decodes hex as `Uint8Array.fromHex` does. It takes either case, and no white space.
 *
 * @throws {SyntaxError} If the text is not valid. Its `cause` is a `CodecError`.
 * @example
 * fromHex('6869') // => Uint8Array [104, 105]
 */
export function fromHex(text: string): Bytes {
  checkString(text);
  const { bytes, error } = tryDecodeHex(text);
  if (error) throw syntaxError(error);
  return bytes;
}

/**
 * Encodes to lower-case hex as `bytes.toHex()` does.
 *
 * @example
 * toHex(new Uint8Array([104, 105])) // => '6869'
 */
export function toHex(bytes: Uint8Array): string {
  checkUint8Array(bytes);
  return encodeHex(plainView(bytes));
}

/**
 * Decodes hex into `target` as `target.setFromHex(text)` does. It stops when the target is full.
 *
 * @throws {SyntaxError} If the length is odd, or at a character that is not a digit. The bytes before such a
 * character have then been written.
 * @example
 * setFromHex(new Uint8Array(1), '6869') // => { read: 2, written: 1 }
 */
export function setFromHex(target: Uint8Array, text: string): SetResult {
  checkUint8Array(target);
  checkString(text);
  const view = plainView(target);
  checkEvenLength(text);
  const { bytes, error } = tryDecodeHex(text.slice(0, view.length * 2));
  view.set(bytes);
  if (error) throw syntaxError(error);
  return { read: bytes.length * 2, written: bytes.length };
}
