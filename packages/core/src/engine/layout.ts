import { checkCount, flag, option } from '../input/arguments.ts';
import type { LayoutOptions } from '../model/options.ts';
import type { Bytes } from '../model/types.ts';
import type { ChunkWriter } from './encoding.ts';
import { type Allocate, reusedArray } from './memory.ts';

export interface LineLayout {
  wrap: number;
  separator: string;
  /** What follows the last symbol. */
  ending: string;
}

export function layoutOf(options?: LayoutOptions): LineLayout {
  const separator = option(options, 'separator', ['\n', '\r\n', ' ']) ?? '\n';
  const ending = flag(options, 'finalNewline') ? separator.replace(' ', '\n') : '';
  return { wrap: checkCount('wrap', options?.wrap ?? 0), separator, ending };
}

export const separatorCount = (symbols: number, { wrap }: LineLayout): number =>
  wrap && symbols && Math.floor((symbols - 1) / wrap);

export const laidOutLength = (symbols: number, layout: LineLayout): number =>
  symbols && symbols + separatorCount(symbols, layout) * layout.separator.length + layout.ending.length;

/** Breaks a string into lines. Blocks of lines keep few strings alive, and are small enough for V8's cheap heap. */
export function wrapText(text: string, layout: LineLayout): string {
  const { wrap, separator } = layout;
  if (!wrap) return text;
  const step = text.length > wrap * 1024 ? wrap * 1024 : wrap;
  const pieces = [];
  for (let start = 0; start < text.length; start += step) {
    const piece = text.slice(start, start + step);
    pieces.push(step > wrap ? wrapText(piece, layout) : piece);
  }
  return pieces.join(separator);
}

/** Lays out the next `count` symbols of a text, which `write` puts into the array that it is given. */
export type LineWriter = (
  count: number,
  last: boolean,
  allocate: Allocate,
  write: (target: Bytes) => void,
) => Bytes;

/** A fast path that moves whole lines down within `bytes`, with a separator after each. Gives how many it moved. */
export type BulkSpreader = (
  layout: LineLayout,
  bytes: Bytes,
  from: number,
  to: number,
  lineCount: number,
) => number;

export function lineWriter(layout: LineLayout, bulk?: BulkSpreader): LineWriter {
  const { wrap, separator } = layout;
  let before = 0;
  return (count, last, allocate, write) => {
    const ending = last && before + count ? layout.ending : '';
    const breaks = separatorCount(before + count, layout) - separatorCount(before, layout);
    const room = before ? wrap - 1 - ((before - 1) % wrap) : wrap;
    before += count;

    // The symbols go to the far end and move down line by line, which needs no second array.
    const lines = allocate(count + breaks * separator.length + ending.length);
    let from = lines.length - count;
    let to = 0;
    write(from ? lines.subarray(from) : lines);
    const putLine = (length: number, lineEnd: string) => {
      lines.copyWithin(to, from, from + length);
      from += length;
      to += length;
      for (let index = 0; index < lineEnd.length; index++) lines[to++] = lineEnd.charCodeAt(index);
    };
    if (breaks) {
      putLine(room, separator);
      const moved = bulk?.(layout, lines, from, to, breaks - 1) ?? 0;
      from += moved * wrap;
      to += moved * (wrap + separator.length);
      for (let line = 1 + moved; line < breaks; line++) putLine(wrap, separator);
    }
    if (ending) putLine(lines.length - from, ending);
    return lines;
  };
}

/** Lays out whatever `writer` writes. */
export function inLines(writer: ChunkWriter, layout: LineLayout): ChunkWriter {
  const writeLines = lineWriter(layout);
  const workspace = reusedArray();
  return (bytes, last, inputEnd, allocate) => {
    const symbols = writer(bytes, last, inputEnd, workspace);
    return writeLines(symbols.length, last, allocate, (target) => target.set(symbols));
  };
}
