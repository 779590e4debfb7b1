import { type ChunkWriter, inGroups } from '../engine/encoding.ts';
import { inLines, laidOutLength, layoutOf } from '../engine/layout.ts';
import { type Allocate, newArray } from '../engine/memory.ts';
import { CodecError } from '../errors/codec-error.ts';
import { checkCount } from '../input/arguments.ts';
import { concatBytes } from '../input/chunks.ts';
import type { LayoutOptions } from '../model/options.ts';
import type { Bytes } from '../model/types.ts';
import { writeUtf8 } from '../text/utf8-writer.ts';
import type { Base85Variant } from './variant.ts';

const partialGroup = (offset: number, missing: number) =>
  new CodecError({
    code: 'invalid-length',
    offset,
    length: 0,
    reason: 'Z85 takes only a multiple of four bytes, but the data ends inside a group',
    hint: `Add ${missing} ${missing === 1 ? 'byte' : 'bytes'} of your own padding, or use Ascii85, which takes any length.`,
  });

function writeGroups({ symbols, compact }: Base85Variant, bytes: Uint8Array, allocate: Allocate): Bytes {
  const target = allocate(Math.ceil((bytes.length * 5) / 4));
  let written = 0;
  for (let index = 0; index < bytes.length; index += 4) {
    const byteCount = Math.min(4, bytes.length - index);
    let group = 0;
    for (let byte = 0; byte < 4; byte++)
      group = (group << 8) | (byte < byteCount ? (bytes[index + byte] as number) : 0);
    if (compact && !group && byteCount === 4) {
      target[written++] = 0x7a;
      continue;
    }
    for (let digit = 4; digit >= 0; digit--) {
      if (digit <= byteCount) target[written + digit] = symbols.charCodeAt((group >>> 0) % 85);
      group = ((group >>> 0) / 85) | 0;
    }
    written += byteCount + 1;
  }
  return written === target.length ? target : target.subarray(0, written);
}

/** Lays out symbols between `<~` and `~>`, and splits neither delimiter, which other decoders would refuse. */
function betweenDelimiters(writer: ChunkWriter, options?: LayoutOptions): ChunkWriter {
  const layout = delimitedLayout(options);
  let written = 0;
  const opened: ChunkWriter = (bytes, last, inputEnd, allocate) => {
    const data = writer(bytes, last, inputEnd, allocate);
    const symbols = written ? data : concatBytes(writeUtf8('<~', false), data);
    written += symbols.length;
    return symbols;
  };
  const writeLines = inLines(opened, { ...layout, ending: '' });
  return (bytes, last, inputEnd, allocate) => {
    const lines = writeLines(bytes, last, inputEnd, last ? newArray : allocate);
    if (!last) return lines;
    const fits = !layout.wrap || ((written - 1) % layout.wrap) + 3 <= layout.wrap;
    return concatBytes(
      lines,
      writeUtf8(`${fits ? '' : layout.separator}~>${layout.ending}`, false),
      allocate,
    );
  };
}

function delimitedLayout(options?: LayoutOptions) {
  const layout = layoutOf(options);
  return layout.wrap === 1 ? { ...layout, wrap: 2 } : layout;
}

export function base85Writer(
  variant: Base85Variant,
  delimited: boolean,
  options?: LayoutOptions,
): ChunkWriter {
  const writer = inGroups(4, (bytes, _last, inputEnd, allocate) => {
    if (!variant.compact && bytes.length % 4) throw partialGroup(inputEnd, 4 - (bytes.length % 4));
    return writeGroups(variant, bytes, allocate);
  });
  return delimited ? betweenDelimiters(writer, options) : inLines(writer, layoutOf(options));
}

export function base85Length(
  variant: Base85Variant,
  delimited: boolean,
  byteCount: number,
  options?: LayoutOptions,
): number {
  const groups = checkCount('byteCount', byteCount) / 4;
  const symbols = Math.ceil((variant.compact ? groups : Math.ceil(groups)) * 5);
  return delimited
    ? laidOutLength(symbols + 4, delimitedLayout(options))
    : laidOutLength(symbols, layoutOf(options));
}
