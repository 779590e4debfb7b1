// What the runtime offers. Where polyfills differ, a piece is tried out before it is trusted.

type NodeEncoding = 'base64' | 'base64url' | 'latin1' | 'hex';

interface NodeBuffer extends Uint8Array<ArrayBuffer> {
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
  // The checked decoder needs junk to shorten the result, and a result to own its memory.
  return target.write('Z!m9', 'base64url') === 2 && target.buffer.byteLength === 3 && Buffer;
});

/** Copying a few bytes is quicker than making a view of them. */
const scratch = /* @__PURE__ */ probe(() => nodeBuffer?.allocUnsafeSlow(2048));

/** Writes bytes as text through `Buffer`, where there is one. */
export function bufferText(bytes: Uint8Array, encoding: NodeEncoding): string | undefined {
  const { length } = bytes;
  if (length > 2048) return nodeBuffer?.from(bytes.buffer, bytes.byteOffset, length).toString(encoding);
  scratch?.set(bytes);
  return scratch?.toString(encoding, 0, length);
}

/** Buffer keeps a long result outside V8's heap, which is several times quicker than the native methods. */
export const prefersBuffer = ({ length }: Uint8Array): unknown => length > 2 ** 16 && nodeBuffer;

/** Only ever given well-formed text, on which all implementations agree. */
export const utf8Encoder = /* @__PURE__ */ probe(() => new TextEncoder());

/** Throws on invalid UTF-8, and keeps a byte order mark. */
export const utf8Decoder = /* @__PURE__ */ probe(() => {
  const decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  const decode = (...bytes: number[]) => probe(() => decoder.decode(new Uint8Array(bytes)));
  return !decode(0xed, 0xa0, 0x80) && decode(0xef, 0xbb, 0xbf) === '\ufeff' && decoder;
});
