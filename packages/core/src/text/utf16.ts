import { CodecError } from '../errors/codec-error.ts';
import { stringOfUnits } from '../runtime/strings.ts';
import type { TextReader } from './decoding.ts';
import type { TextWriter } from './encoding.ts';
import { loneSurrogate, wellFormed } from './surrogates.ts';

/** The index of the high byte within a unit. */
export const BIG_ENDIAN = 0;
export const LITTLE_ENDIAN = 1;
type ByteOrder = typeof BIG_ENDIAN | typeof LITTLE_ENDIAN;

const isLead = (unit: number) => (unit & 0xfc00) === 0xd800;
const isTrail = (unit: number) => (unit & 0xfc00) === 0xdc00;

const cutUnit = (offset: number, length: number) =>
  new CodecError({
    code: 'truncated-sequence',
    offset,
    length,
    reason: 'Unfinished UTF-16 character',
    hint: 'UTF-16 has an even number of bytes. These were cut short, had a one-byte newline added, or are not UTF-16.',
  });

export const utf16Writer =
  (high: ByteOrder): TextWriter =>
  (input, replace) => {
    const text = wellFormed(input, replace);
    const bytes = new Uint8Array(text.length * 2);
    for (let index = 0; index < text.length; index++) {
      const unit = text.charCodeAt(index);
      bytes[index * 2 + high] = unit >> 8;
      bytes[index * 2 + 1 - high] = unit;
    }
    return bytes;
  };

export function utf16Reader(high: ByteOrder): TextReader {
  const unitAt = (bytes: Uint8Array, index: number) =>
    ((bytes[index + high] as number) << 8) | (bytes[index + 1 - high] as number);

  function whole(bytes: Uint8Array): number {
    const even = bytes.length - (bytes.length % 2);
    return even && isLead(unitAt(bytes, even - 2)) ? even - 2 : even;
  }

  return {
    bom: high === BIG_ENDIAN ? [0xfe, 0xff] : [0xff, 0xfe],
    whole,
    read(bytes, base, replace) {
      // As in the Encoding standard, a lead surrogate and an odd byte after it are one error.
      const end = bytes.length % 2 ? whole(bytes) : bytes.length;
      const units = new Uint16Array(end / 2);
      for (let index = 0; index < end; index += 2) {
        let unit = unitAt(bytes, index);
        const lone = isLead(unit)
          ? index + 2 === end || !isTrail(unitAt(bytes, index + 2))
          : isTrail(unit) && !(index && isLead(unitAt(bytes, index - 2)));
        if (lone && !replace) {
          return {
            text: stringOfUnits(units.subarray(0, index / 2)),
            error: loneSurrogate(unit, base + index, 2),
          };
        }
        if (lone) unit = 0xfffd;
        units[index / 2] = unit;
      }
      const text = stringOfUnits(units);
      if (end === bytes.length) return { text };
      return replace ? { text: `${text}\ufffd` } : { text, error: cutUnit(base + end, bytes.length - end) };
    },
  };
}
