import { replacesErrors, toUnits } from '../input/arguments.ts';
import { concatBytes, incremental, wholeCharacters } from '../input/chunks.ts';
import type { ErrorsOption, OutputBufferOption } from '../model/options.ts';
import type { Bytes, Data, Encoder } from '../model/types.ts';
import { asciiString } from '../runtime/strings.ts';
import { writeUtf8 } from '../text/utf8-writer.ts';
import { type Allocate, apartFrom, newArray, outputBufferOf, reusedArray } from './memory.ts';

/**
 * Turns the chunks of one payload into ASCII, in the start of an array from `allocate`.
 * `inputEnd` is the offset that the caller's input has reached.
 */
export type ChunkWriter = (bytes: Uint8Array, last: boolean, inputEnd: number, allocate: Allocate) => Bytes;

function payloadOf(data: Data, options?: ErrorsOption): Uint8Array {
  const units = toUnits(data);
  const replace = replacesErrors(options);
  return typeof units === 'string' ? writeUtf8(units, replace) : units;
}

export const writeAll = (writer: ChunkWriter, data: Data, options?: ErrorsOption): string =>
  asciiString(writer(payloadOf(data, options), true, toUnits(data).length, newArray));

export function writeChunks(writer: ChunkWriter, options?: ErrorsOption & OutputBufferOption): Encoder {
  const replace = replacesErrors(options);
  const outputBuffer = outputBufferOf(options);
  const allocate: Allocate = (length) =>
    outputBuffer && length <= outputBuffer.length ? outputBuffer.subarray(0, length) : newArray(length);
  return incremental(
    (units, base, last) => {
      const isText = typeof units === 'string';
      const used = isText && !last ? wholeCharacters(units) : units.length;
      const bytes = isText ? writeUtf8(units.slice(0, used), replace, base) : units;
      const result = writer(bytes, last, base + used, allocate);
      const { buffer } = result;
      return [
        buffer === outputBuffer?.buffer || buffer.byteLength === result.length ? result : result.slice(),
        used,
      ];
    },
    (chunk) => apartFrom(outputBuffer, chunk),
  );
}

/** Makes a function that puts the bytes left over from one chunk in front of the next. */
export function chunkJoiner(): (carried: Uint8Array, chunk: Uint8Array) => Uint8Array {
  const allocate = reusedArray();
  return (carried, chunk) => (carried.length ? concatBytes(carried, chunk, allocate) : chunk);
}

/** Hands `writer` whole groups only, until the last call. */
export function inGroups(groupBytes: number, writer: ChunkWriter): ChunkWriter {
  const join = chunkJoiner();
  let carried = new Uint8Array();
  return (chunk, last, inputEnd, allocate) => {
    const bytes = join(carried, chunk);
    if (last) return writer(bytes, true, inputEnd, allocate);
    const whole = bytes.length - (bytes.length % groupBytes);
    carried = new Uint8Array(bytes.subarray(whole));
    return writer(bytes.subarray(0, whole), false, inputEnd, allocate);
  };
}
