import { CodecError, errorOf } from '../errors/codec-error.ts';
import { option, replacesErrors, toBytes } from '../input/arguments.ts';
import { incremental } from '../input/chunks.ts';
import type { TextDecodeOptions } from '../model/options.ts';
import type { BinaryData, Incremental, TextDecodeResult } from '../model/types.ts';
import { checkStringLength } from '../runtime/strings.ts';

export interface TextReader {
  /** The byte order mark; empty where the encoding has none. */
  bom: readonly number[];
  /** The length of `bytes` without a character that its end cuts in two. */
  whole(bytes: Uint8Array): number;
  /** Reads bytes that start at offset `base`, up to the first error. */
  read(bytes: Uint8Array, base: number, replace: boolean): TextDecodeResult;
}

// Native decoders refuse input longer than the longest string, even where the text would fit.
const BLOCK = 2 ** 26;

/** Appends the text of a chunk to `output`, also the part before an error, and gives how many bytes it used. */
type TextScanner = (bytes: Uint8Array, base: number, last: boolean, output: { text: string }) => number;

export const bomOption = (options?: TextDecodeOptions): 'keep' | 'strip' | 'reject' =>
  option(options, 'bom', ['keep', 'strip', 'reject']) ?? 'keep';

function textScanner(reader: TextReader, options?: TextDecodeOptions): TextScanner {
  const replace = replacesErrors(options);
  const bom = bomOption(options);
  return (bytes, base, last, output) => {
    let used = 0;
    if (
      bom !== 'keep' &&
      base === 0 &&
      reader.bom.length &&
      reader.bom.every((byte, at) => bytes[at] === byte)
    ) {
      if (bom === 'reject') throw unwantedBom(reader.bom.length);
      used = reader.bom.length;
    }
    for (let more = true; more; ) {
      more = bytes.length - used > BLOCK;
      let block = used || more ? bytes.subarray(used, used + BLOCK) : bytes;
      if (more || !last) block = block.subarray(0, reader.whole(block));
      const { text, error } = reader.read(block, base + used, replace);
      checkStringLength(output.text.length + text.length);
      output.text += text;
      if (error) throw error;
      used += block.length;
    }
    return used;
  };
}

const unwantedBom = (length: number) =>
  new CodecError({
    code: 'invalid-character',
    offset: 0,
    length,
    reason: 'Unexpected U+FEFF (byte order mark)',
    hint: 'Some Windows editors put it at the start of a file. Save the file without one, or have it stripped.',
  });

export function readText(reader: TextReader, bytes: BinaryData, options?: TextDecodeOptions): string {
  const output = { text: '' };
  textScanner(reader, options)(toBytes(bytes), 0, true, output);
  return output.text;
}

export function readToError(
  reader: TextReader,
  bytes: BinaryData,
  options?: TextDecodeOptions,
): TextDecodeResult {
  const output = { text: '' };
  const outcome = errorOf(() => textScanner(reader, options)(toBytes(bytes), 0, true, output));
  return { ...output, ...outcome };
}

export function readChunks(reader: TextReader, options?: TextDecodeOptions): Incremental<BinaryData, string> {
  const scanner = textScanner(reader, options);
  return incremental((bytes, base, last) => {
    const output = { text: '' };
    const used = scanner(bytes as Uint8Array, base, last, output);
    return [output.text, used];
  }, toBytes);
}
