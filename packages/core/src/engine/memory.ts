// Where results are written: in new arrays, or in memory that is used again for each chunk.
import { toBytes, toUnits, type Units } from '../input/arguments.ts';
import type { OutputBufferOption } from '../model/options.ts';
import type { Bytes, Data } from '../model/types.ts';

/** Gives an array of `length` bytes. It may hold old data. */
export type Allocate = (length: number) => Bytes;

export const newArray: Allocate = (length) => new Uint8Array(length);

/** The largest working array that is kept between chunks: 4 MiB. */
export const MAX_KEPT = 0x40_0000;

/** Gives the same memory each time, for data that is needed only until the next chunk. */
export function reusedArray(): Allocate {
  let kept = new Uint8Array();
  return (length) => {
    if (length > MAX_KEPT) return newArray(length);
    if (length > kept.length) kept = newArray(length);
    return kept.subarray(0, length);
  };
}

/** The caller's `outputBuffer` as a plain array, since `slice` on a `Buffer` does not copy. */
export function outputBufferOf(options?: OutputBufferOption): Bytes | undefined {
  if (options?.outputBuffer === undefined) return undefined;
  const { buffer, byteOffset, length } = toBytes(options.outputBuffer) as Bytes;
  return new Uint8Array(buffer, byteOffset, length);
}

/** Gives a chunk's units, as a copy if writing to `output` would overwrite them. */
export function apartFrom(output: Bytes | undefined, chunk: Data): Units {
  const units = toUnits(chunk);
  const overlaps =
    output &&
    typeof units !== 'string' &&
    units.buffer === output.buffer &&
    units.byteOffset < output.byteOffset + output.length &&
    output.byteOffset < units.byteOffset + units.length;
  return overlaps ? new Uint8Array(units) : units;
}
