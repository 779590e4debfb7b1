// What a row of the benchmark is made of. It runs in Node and in browsers.
export type Sample = string | Uint8Array;

export interface Entrant {
  name: string;
  /** False for a call that lets invalid input through. */
  strict: boolean;
  call(input: never): Sample;
}

export interface Work {
  name: string;
  sizes: number[];
  /** Makes the input and the right output from random bytes. */
  prepare(bytes: Uint8Array): [input: Sample, output: Sample];
  /** Sextet first. */
  entries: Entrant[];
}

interface NativeStatics {
  fromBase64?(text: string, options?: object): Uint8Array;
  fromHex(text: string): Uint8Array;
}
export type NativeBytes = Uint8Array & { toBase64(): string; toHex(): string };

export const { fromBase64, fromHex } = Uint8Array as unknown as NativeStatics;
const hasBuffer = typeof Buffer === 'function';

export const KIB = 1024;
export const LARGE = 1536 * KIB;

export const entry = (name: string, call: Entrant['call']): Entrant => ({ name, strict: true, call });
export const unchecked = (name: string, call: Entrant['call']): Entrant => ({ name, strict: false, call });
export const withBuffer = (call: Entrant['call'], kind = unchecked) =>
  hasBuffer ? [kind('Buffer', call)] : [];
export const withNative = (call: Entrant['call']) => (fromBase64 ? [entry('Uint8Array', call)] : []);

export const decoding =
  (encode: (bytes: Uint8Array) => string): Work['prepare'] =>
  (bytes) => [encode(bytes), bytes];
export const encoding =
  (encode: (bytes: Uint8Array) => string): Work['prepare'] =>
  (bytes) => [bytes, encode(bytes)];
