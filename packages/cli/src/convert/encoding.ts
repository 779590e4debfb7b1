import { type Chunks, encodeLine } from '@sextet/inspect/stream';
import { CodecError, type CodecName, type CodecOptions, codecs, takesOption } from 'sextet';
import { checkScope, dialectOptions, layoutOptions, lineEnding } from '../arguments/codec-options.ts';
import type { Flags } from '../arguments/flags.ts';
import { Failure, usageFailure } from '../model/failure.ts';
import { CHUNK_SIZE } from '../model/limits.ts';

/** Writes a payload as text: a stream of any length, or one value on one line. */
export interface Encoding {
  stream(payload: Chunks): AsyncIterable<Uint8Array>;
  value(payload: Uint8Array): Uint8Array;
}

/** The encoding that the flags ask for, in `encode` and in `decode --to`. */
export function encodingFor(name: CodecName, flags: Flags): Encoding {
  checkScope(flags, ['wrap', 'padding', 'upper', 'binary'], name);
  const options: CodecOptions = {
    ...layoutOptions(flags),
    ...dialectOptions(flags),
    case: flags.upper && 'upper',
    binary: flags.binary,
    finalNewline: !flags['no-newline'],
  };
  if (options.wrap && flags.lines) throw usageFailure('--wrap and --lines cannot be used together');
  const codec = codecs[name];

  async function* stream(payload: Chunks) {
    const outputBuffer = Buffer.allocUnsafeSlow(codec.encodedLength(CHUNK_SIZE + 20, options) + 8);
    const encoder = codec.encoder({ ...options, outputBuffer });
    let length = 0;
    try {
      for await (const chunk of payload) {
        length += chunk.length;
        yield encoder.push(chunk);
      }
      yield encoder.end();
    } catch (error) {
      throw asFailure(error);
    }
    if (options.finalNewline && length > 0 && !takesOption(name, 'finalNewline'))
      yield Buffer.from(lineEnding(flags));
  }

  function value(payload: Uint8Array) {
    try {
      return Buffer.from(encodeLine(payload, name, options));
    } catch (error) {
      throw asFailure(error);
    }
  }
  return { stream, value };
}

/** Z85 and Base58 refuse some lengths. A payload is bytes, so there is no line or column to show. */
const asFailure = (error: unknown) =>
  error instanceof CodecError ? new Failure(1, error.reason, { hint: error.hint }) : error;
