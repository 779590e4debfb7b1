import { type Codec, type CodecName, type CodecOptions, codecs, type Mode } from 'sextet';
import { checkScope, codecNamed, dialectOptions } from '../arguments/codec-options.ts';
import { type Flags, OUTPUT_FLAGS } from '../arguments/flags.ts';
import { oneOf, refuseTogether, wholeNumber } from '../arguments/values.ts';
import { usageFailure } from '../failure.ts';

const MODES: Mode[] = ['strict', 'forgiving', 'lenient'];

/** How `decode` was asked to read its input. */
export interface Plan {
  name: CodecName;
  codec: Codec;
  /** With a `mode` the library alone judges. Without one, the input is repaired. */
  options: CodecOptions;
  block?: number;
}

export function planFor(flags: Flags): Plan {
  const name = codecNamed(flags.codec);
  checkScope(flags, ['ignore-garbage', 'block'], name);
  checkScope(flags, ['flavor', 'delimiters'], name, ...(flags.to ? [codecNamed(flags.to)] : []));
  if (flags.mode !== 'strict') refuseTogether(flags, 'strict', ['mode']);
  refuseTogether(flags, 'block', ['mode', 'strict', 'lines']);

  const shaping = OUTPUT_FLAGS.find((flag) => flags[flag] !== undefined);
  const shapesLines = flags.lines && (shaping === 'crlf' || shaping === 'no-newline');
  if (shaping && flags.to === undefined && !shapesLines) {
    throw usageFailure(`--${shaping} shapes encoded text, so decode takes it only with --to CODEC`);
  }

  const mode = flags.mode === undefined ? flags.strict && 'strict' : oneOf('mode', flags.mode, MODES);
  const foreign = flags['ignore-garbage'] && 'ignore';
  return {
    name,
    codec: codecs[name],
    options: { ...dialectOptions(flags), mode, foreign },
    block: wholeNumber(flags, 'block', 1),
  };
}
