import type { ErrorsOption } from '../options.ts';
import { writeUtf8 } from '../text/utf8-writer.ts';
import type { Bytes, Data, Encoder } from '../types.ts';
import { replacesErrors, toUnits, type Units } from './arguments.ts';
import { concatBytes, incremental, wholeCharacters } from './chunks.ts';
import { asciiString } from './strings.ts';

/** Turns the chunks of one payload into ASCII. `inputEnd` is the offset that the caller's input has reached. */
export type Writer = (bytes: Uint8Array, last: boolean, inputEnd: number) => Bytes;

export function payloadOf(data: Data, options?: ErrorsOption): Uint8Array {
  const units = toUnits(data);
  const replace = replacesErrors(options);
  return typeof units === 'string' ? writeUtf8(units, replace) : units;
}

export const writeAll = (writer: Writer, data: Data, options?: ErrorsOption): string =>
  asciiString(writer(payloadOf(data, options), true, toUnits(data).length));

export function writeChunks(writer: Writer, options?: ErrorsOption): Encoder {
  const replace = replacesErrors(options);
  return incremental((units: Units, base, last) => {
    if (typeof units !== 'string') return [writer(units, last, base + units.length), units.length];
    const used = last ? units.length : wholeCharacters(units);
    return [writer(writeUtf8(units.slice(0, used), replace, base), last, base + used), used];
  });
}

/** Hands `writer` whole groups only, until the last call. */
export function inGroups(groupBytes: number, writer: Writer): Writer {
  let carried = new Uint8Array();
  return (chunk, last, inputEnd) => {
    const bytes = carried.length ? concatBytes(carried, chunk) : chunk;
    if (last) return writer(bytes, true, inputEnd);
    const whole = bytes.length - (bytes.length % groupBytes);
    carried = new Uint8Array(bytes.subarray(whole));
    return writer(bytes.subarray(0, whole), false, inputEnd);
  };
}
