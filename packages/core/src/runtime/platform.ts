// What the runtime offers. Where polyfills differ, a piece is tried out before it is trusted.
import type { Bytes } from '../model/types.ts';

export type NodeEncoding = 'base64' | 'base64url' | 'latin1' | 'hex';

export interface NodeBuffer extends Bytes {
  toString(encoding?: NodeEncoding, start?: number, end?: number): string;
  write(text: string, encoding: NodeEncoding): number;
}

interface NodeBufferClass {
  from(buffer: ArrayBufferLike, offset: number, length: number): NodeBuffer;
  allocUnsafeSlow(length: number): NodeBuffer;
}

/** Gives what `find` gives, or nothing where it throws or gives false. */
export function probe<Found>(find: () => Found | false | undefined): Found | undefined {
  try {
    return find() || undefined;
  } catch {
    return undefined;
  }
}

export const nodeBuffer = /* @__PURE__ */ probe(() => {
  const { Buffer } = globalThis as unknown as { Buffer: NodeBufferClass };
  const target = Buffer.allocUnsafeSlow(3);
  // The checked decoder needs a bad character to shorten the result, and a result to own its memory.
  return target.write('Z!m9', 'base64url') === 2 && target.buffer.byteLength === 3 && Buffer;
});

/** A `Buffer` over the same memory, where the runtime has `Buffer`. */
export const asBuffer = (bytes: Uint8Array): NodeBuffer | undefined =>
  nodeBuffer?.from(bytes.buffer, bytes.byteOffset, bytes.length);

type NativeOptions = { alphabet: string } | undefined;

interface NativeMethods {
  toBase64(options: NativeOptions): string;
  setFromBase64(text: string, options: NativeOptions): { written: number };
  toHex(): string;
  setFromHex(text: string): { written: number };
}

/**
 * A method of `Uint8Array`, if it is the engine's own. A polyfill is slower than our other paths, and ours would
 * call itself. core-js makes its functions print as native code, but they have a `prototype`.
 */
export const nativeMethod = <Name extends keyof NativeMethods>(name: Name): NativeMethods[Name] | undefined =>
  probe<NativeMethods[Name]>(() => {
    const method = (Uint8Array.prototype as unknown as NativeMethods)[name];
    return /native code/.test(`${method}`) && !('prototype' in method) ? method : undefined;
  });

export const utf8Encoder = /* @__PURE__ */ probe(() => new TextEncoder());

/** Throws on invalid UTF-8, and keeps a byte order mark. */
export const utf8Decoder = /* @__PURE__ */ probe(() => {
  const decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  const decode = (...bytes: number[]) => probe(() => decoder.decode(new Uint8Array(bytes)));
  return !decode(0xed, 0xa0, 0x80) && decode(0xef, 0xbb, 0xbf) === '\ufeff' && decoder;
});
