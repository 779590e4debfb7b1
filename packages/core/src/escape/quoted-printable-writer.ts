import { type ChunkWriter, chunkJoiner } from '../engine/encoding.ts';
import { checkCount, flag, option } from '../input/arguments.ts';
import type { QuotedPrintableOptions } from '../model/options.ts';
import { putEscape } from './escapes.ts';

export const EQUALS = 0x3d;
export const LINE_LIMIT = 76;

export const isBlank = (code: number | undefined): boolean => code === 0x20 || code === 0x09;
export const isLiteral = (code: number): boolean => code > 0x20 && code < 0x7f && code !== EQUALS;

const softBreakOf = (options?: QuotedPrintableOptions) =>
  `=${option(options, 'separator', ['\n', '\r\n']) ?? '\r\n'}`;

/** The most soft breaks that `byteCount` bytes can need: a broken line holds at least 25 of them. */
export const softBreakBound = (byteCount: number): number => byteCount && Math.floor((byteCount - 1) / 25);

export function quotedPrintableLength(byteCount: number, options?: QuotedPrintableOptions): number {
  const breaks = softBreakBound(checkCount('byteCount', byteCount)) + Number(flag(options, 'finalNewline'));
  return byteCount && byteCount * 3 + breaks * softBreakOf(options).length;
}

export function quotedPrintableWriter(options?: QuotedPrintableOptions): ChunkWriter {
  const binary = flag(options, 'binary');
  const finalNewline = flag(options, 'finalNewline');
  const softBreak = softBreakOf(options);
  const join = chunkJoiner();
  let carried = new Uint8Array();
  let column = 0;

  return (chunk, last, _inputEnd, allocate) => {
    const bytes = join(carried, chunk);
    // How a byte is written depends on whether a line ending follows, so the last two wait.
    const end = last ? bytes.length : Math.max(0, bytes.length - 2);
    const target = allocate(end * 3 + (softBreakBound(end) + 2) * softBreak.length);
    let written = 0;
    const breaksLine = (index: number) =>
      !binary && (bytes[index] === 0x0a || (bytes[index] === 0x0d && bytes[index + 1] === 0x0a));
    const putSoftBreak = () => {
      for (let index = 0; index < softBreak.length; index++) target[written++] = softBreak.charCodeAt(index);
      column = 0;
    };

    for (let index = 0; index < end; index++) {
      const byte = bytes[index] as number;
      if (breaksLine(index)) {
        target[written++] = byte;
        column = 0;
        continue;
      }
      const endsLine = index + 1 === bytes.length ? !finalNewline : breaksLine(index + 1);
      const width = isLiteral(byte) || (isBlank(byte) && !endsLine) ? 1 : 3;
      // A line that goes on needs room for its `=`.
      if (column + width > (endsLine ? LINE_LIMIT : LINE_LIMIT - 1)) putSoftBreak();
      if (width === 1) target[written++] = byte;
      else written = putEscape(EQUALS, byte, target, written);
      column += width;
    }
    if (last && finalNewline && column) putSoftBreak();
    carried = new Uint8Array(bytes.subarray(end));
    return target.subarray(0, written);
  };
}
