// Memory for bytes that a call needs only on the way to its result. Allocating it costs more than a short conversion.
//
// All calls share it, so there are two rules. No view of it may reach the caller. And between filling it and reading
// it, none of the caller's code may run: read every option first, since an option can be a getter.
import type { Bytes } from '../model/types.ts';
import { asBuffer, type NodeBuffer, type NodeEncoding, nodeBuffer } from './platform.ts';

export const SCRATCH_SIZE = 0x1_0000;

/** Gives new memory with any content. It is a `Buffer` where the runtime has one. */
export const allocate = (length: number): Bytes =>
  nodeBuffer?.allocUnsafeSlow(length) ?? new Uint8Array(length);

export const scratch = /* @__PURE__ */ allocate(SCRATCH_SIZE);

/** Gives room for at least `length` bytes. */
export const scratchFor = (length: number): Bytes => (length > SCRATCH_SIZE ? allocate(length) : scratch);

export const firstBytes = (bytes: Uint8Array, length: number): Uint8Array =>
  length < bytes.length ? bytes.subarray(0, length) : bytes;

/** Writes the first `length` bytes as text through `Buffer`, where there is one. No encoding means UTF-8. */
export function bufferText(
  bytes: Uint8Array,
  encoding: NodeEncoding | undefined,
  length: number,
): string | undefined {
  if (!nodeBuffer) return undefined;
  if (bytes !== scratch) {
    if (bytes.length > 2048) return asBuffer(bytes)?.toString(encoding, 0, length);
    // Copying a few bytes is quicker than making a view of them.
    scratch.set(bytes);
  }
  return (scratch as NodeBuffer).toString(encoding, 0, length);
}

/** `Buffer` needs no view of the scratch memory, and keeps a long result outside V8's heap. Both beat the native methods. */
export const prefersBuffer = (bytes: Uint8Array): unknown => bytes.length >= SCRATCH_SIZE && nodeBuffer;
