import type { Incremental } from 'sextet';
import { CR, concat, indexOfAny, LF, SPACE } from './bytes.ts';
import { movedError } from './input-error.ts';
import { codecOf, type ReadOptions } from './options.ts';

export type ByteDecoder = Incremental<Uint8Array, Uint8Array>;

const BLANKS = [SPACE, 0x09, 0x0c];

/** The codec's decoder, but one that takes line breaks whatever the options say of other white space. */
export function decoderWithLineBreaks(options: ReadOptions): ByteDecoder {
  const codec = codecOf(options);
  if (options.codec === 'quoted-printable') return codec.decoder(options);
  if (options.codec === 'percent')
    return percentByLine(() => codec.decoder({ ...options, outputBuffer: undefined }));

  const decoder = codec.decoder({ ...options, whitespace: 'ignore' });
  const takesBlanks = options.whitespace ? options.whitespace === 'ignore' : options.mode !== 'strict';
  if (takesBlanks || options.foreign === 'ignore') return decoder;

  let offset = 0;
  return {
    push(chunk) {
      const blank = indexOfAny(chunk, BLANKS);
      // An earlier error comes first.
      const decoded = decoder.push(chunk.subarray(0, blank));
      if (blank < chunk.length) {
        const { error } = codec.tryDecode(chunk.subarray(blank, blank + 1));
        throw movedError(error, (at) => offset + blank + at);
      }
      offset += chunk.length;
      return decoded;
    },
    end: () => decoder.end(),
  };
}

const isBreak = (byte: number | undefined) => byte === LF || byte === CR;

/** To the percent codec a line break is an error, or data. Here it is data, except at the very end. */
function percentByLine(newDecoder: () => ByteDecoder): ByteDecoder {
  let line: ByteDecoder | undefined;
  let [lineStart, offset] = [0, 0];
  let heldBreaks: Uint8Array[] = [];
  const inLine = (step: () => Uint8Array) => {
    try {
      return step();
    } catch (error) {
      throw movedError(error, (at) => lineStart + at);
    }
  };
  const endLine = () => {
    const bytes = inLine(() => line?.end() ?? new Uint8Array());
    line = undefined;
    return bytes;
  };

  return {
    push(chunk) {
      const parts = [];
      for (let start = 0, end = 0; start < chunk.length; start = end) {
        const isBreakRun = isBreak(chunk[start]);
        while (end < chunk.length && isBreak(chunk[end]) === isBreakRun) end++;
        const run = chunk.subarray(start, end);
        if (isBreakRun) {
          parts.push(endLine());
          heldBreaks.push(new Uint8Array(run));
          continue;
        }
        if (!line) lineStart = offset + start;
        const decoder = line ?? newDecoder();
        line = decoder;
        parts.push(
          concat(heldBreaks),
          inLine(() => decoder.push(run)),
        );
        heldBreaks = [];
      }
      offset += chunk.length;
      return concat(parts);
    },
    end: endLine,
  };
}
