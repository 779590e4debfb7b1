import type { LayoutOptions } from '../options.ts';
import type { Bytes } from '../types.ts';
import { checkCount, flag, option } from './arguments.ts';
import type { Writer } from './encoding.ts';

export interface Layout {
  wrap: number;
  separator: string;
  /** What follows the last symbol. */
  ending: string;
}

export function layoutOf(options?: LayoutOptions): Layout {
  const separator = option(options, 'separator', ['\n', '\r\n', ' ']) ?? '\n';
  const ending = flag(options, 'finalNewline') ? separator.replace(' ', '\n') : '';
  const { wrap = 0 } = options ?? {};
  return { wrap: checkCount('wrap', wrap), separator, ending };
}

export const separatorCount = (symbols: number, { wrap }: Layout): number =>
  wrap && symbols && Math.floor((symbols - 1) / wrap);

export const laidOutLength = (symbols: number, layout: Layout): number =>
  symbols && symbols + separatorCount(symbols, layout) * layout.separator.length + layout.ending.length;

/** Breaks symbols into lines, given how many came before them. */
export function layOut(symbols: Bytes, before: number, last: boolean, layout: Layout): Bytes {
  const { wrap, separator } = layout;
  const total = before + symbols.length;
  const ending = last && total ? layout.ending : '';
  const breaks = separatorCount(total, layout) - separatorCount(before, layout);
  if (!breaks && !ending) return symbols;

  const lines = new Uint8Array(symbols.length + breaks * separator.length + ending.length);
  // The symbols go to the far end and move down line by line, which needs no view for each line.
  let from = lines.length - symbols.length;
  let to = 0;
  lines.set(symbols, from);
  const putLine = (length: number, lineEnd: string) => {
    lines.copyWithin(to, from, from + length);
    from += length;
    to += length;
    for (let index = 0; index < lineEnd.length; index++) lines[to++] = lineEnd.charCodeAt(index);
  };
  const room = before ? wrap - 1 - ((before - 1) % wrap) : wrap;
  for (let line = 0; line < breaks; line++) putLine(line ? wrap : room, separator);
  putLine(lines.length - from, ending);
  return lines;
}

/** Lays out whatever `writer` writes. */
export function inLines(writer: Writer, options?: LayoutOptions): Writer {
  const layout = layoutOf(options);
  let written = 0;
  return (bytes, last, inputEnd) => {
    const symbols = writer(bytes, last, inputEnd);
    written += symbols.length;
    return layOut(symbols, written - symbols.length, last, layout);
  };
}
