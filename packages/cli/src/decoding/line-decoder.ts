import type { CodecOptions, Incremental } from 'sextet';
import { asBuffer } from '../io/reader.ts';
import { shifted } from '../report/traced.ts';
import type { Plan } from './plan.ts';

export type ByteDecoder = Incremental<Uint8Array, Uint8Array>;

const BLANKS = [0x20, 0x09, 0x0c];

/** The codec's decoder, but one that takes line breaks whatever the options say of other white space. */
export function lineDecoder({ name, codec }: Plan, options: CodecOptions): ByteDecoder {
  if (name === 'quoted-printable') return codec.decoder(options);
  if (name === 'percent') return lineByLine(() => codec.decoder(options));

  const decoder = codec.decoder({ ...options, whitespace: 'ignore' });
  const takesBlanks = options.whitespace ? options.whitespace === 'ignore' : options.mode !== 'strict';
  if (takesBlanks || options.foreign === 'ignore') return decoder;

  let offset = 0;
  return {
    push(bytes) {
      const chunk = asBuffer(bytes);
      const blank = Math.min(...BLANKS.map((byte) => chunk.indexOf(byte)).filter((index) => index >= 0));
      // An earlier fault comes first.
      const decoded = decoder.push(chunk.subarray(0, blank));
      if (blank < chunk.length) {
        const { error } = codec.tryDecode(chunk.subarray(blank, blank + 1));
        throw shifted(error, offset + blank);
      }
      offset += chunk.length;
      return decoded;
    },
    end: () => decoder.end(),
  };
}

/** To the percent codec a line break is a fault, or data. Here it is data, except at the very end. */
function lineByLine(newDecoder: () => ByteDecoder): ByteDecoder {
  let line: ByteDecoder | undefined;
  let lineStart = 0;
  let offset = 0;
  let breaks: Buffer[] = [];
  const placed = (step: () => Uint8Array) => {
    try {
      return step();
    } catch (error) {
      throw shifted(error, lineStart);
    }
  };
  const endLine = () => {
    const bytes = placed(() => line?.end() ?? new Uint8Array());
    line = undefined;
    return bytes;
  };

  return {
    push(bytes) {
      const parts = [];
      const text = asBuffer(bytes).toString('latin1');
      for (const { index, 0: run, 1: isBreak } of text.matchAll(/([\r\n]+)|[^\r\n]+/g)) {
        if (isBreak) {
          parts.push(endLine());
          breaks.push(Buffer.from(run));
          continue;
        }
        if (!line) lineStart = offset + index;
        const decoder = line ?? newDecoder();
        line = decoder;
        parts.push(
          Buffer.concat(breaks),
          placed(() => decoder.push(bytes.subarray(index, index + run.length))),
        );
        breaks = [];
      }
      offset += bytes.length;
      return Buffer.concat(parts);
    },
    end: endLine,
  };
}
