import type { BinaryData } from 'sextet';
import * as utf8 from 'sextet/utf8';

export function assertString(value: unknown, name = 'text'): asserts value is string {
  if (typeof value !== 'string') throw new TypeError(`The ${name} must be a string.`);
}

/** A view of the same memory, not a copy. */
export function viewOf(data: BinaryData): Uint8Array {
  if (ArrayBuffer.isView(data)) return new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
  // Unlike instanceof, the tag also holds for a buffer from another realm.
  if (Object.prototype.toString.call(data).endsWith('ArrayBuffer]')) return new Uint8Array(data);
  throw new TypeError('The bytes must be an ArrayBuffer or a view of one.');
}

/** As in every codec, a string stands for its UTF-8 bytes. */
export function bytesOf(data: BinaryData | string): Uint8Array {
  return typeof data === 'string' ? utf8.encode(data) : viewOf(data);
}

/** Checks an option against its possible values, of which the first is the default. */
export function choice<const T>(name: string, value: T | undefined, values: readonly [T, ...T[]]): T {
  if (value === undefined) return values[0];
  if (values.includes(value)) return value;
  throw new RangeError(`The option ${name} must be one of: ${values.join(', ')}.`);
}

export function wholeNumber(name: string, value: number | undefined, fallback: number): number {
  if (value === undefined) return fallback;
  if (Number.isSafeInteger(value) && value >= 0) return value;
  throw new RangeError(`The option ${name} must be a whole number, zero or more.`);
}
