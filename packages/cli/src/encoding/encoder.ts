import { CodecError, type CodecName, type CodecOptions, codecs } from 'sextet';
import { checkScope, dialectOptions, layoutOptions, lineEnding } from '../arguments/codec-options.ts';
import type { Flags } from '../arguments/flags.ts';
import { Failure, usageFailure } from '../failure.ts';
import type { Chunks } from '../io/reader.ts';
import { releasing } from '../io/release.ts';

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
  };
  if (options.wrap && flags.lines) throw usageFailure('--wrap and --lines cannot be used together');
  const codec = codecs[name];
  const finalNewline = !flags['no-newline'];

  async function* stream(payload: Chunks) {
    const encoder = codec.encoder({ ...options, finalNewline });
    let length = 0;
    try {
      for await (const chunk of payload) {
        length += chunk.length;
        yield encoder.push(chunk);
      }
      yield encoder.end();
    } catch (error) {
      throw refusal(error);
    }
    // The percent codec has no lines of its own.
    if (name === 'percent' && finalNewline && length > 0) yield Buffer.from(lineEnding(flags));
  }

  function value(payload: Uint8Array) {
    try {
      if (name !== 'quoted-printable') return Buffer.from(codec.encode(payload, options));
      return Buffer.from(codec.encode(payload, { binary: true, separator: '\n' }).replaceAll('=\n', ''));
    } catch (error) {
      throw refusal(error);
    }
  }
  return { stream: (payload) => releasing(stream(payload)), value };
}

/** Z85 and Base58 refuse some lengths. A payload is bytes, so there is no line or column to show. */
const refusal = (error: unknown) =>
  error instanceof CodecError ? new Failure(1, error.reason, { hint: error.hint }) : error;
