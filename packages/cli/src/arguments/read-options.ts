import type { ReadOptions } from '@sextet/inspect/stream';
import { usageFailure } from '../model/failure.ts';
import { checkScope, codecNamed, dialectOptions } from './codec-options.ts';
import { type Flags, MODES, OUTPUT_FLAGS } from './flags.ts';
import { oneOf, refuseTogether, wholeNumber } from './values.ts';

/** How `decode` was asked to read its input. */
export function readOptionsFor(flags: Flags): ReadOptions {
  const codec = codecNamed(flags.codec);
  checkScope(flags, ['ignore-garbage', 'block'], codec);
  checkScope(flags, ['flavor', 'delimiters'], codec, ...(flags.to ? [codecNamed(flags.to)] : []));
  if (flags.mode !== 'strict') refuseTogether(flags, 'strict', ['mode']);
  refuseTogether(flags, 'block', ['mode', 'strict', 'lines']);

  const shaping = OUTPUT_FLAGS.find((flag) => flags[flag] !== undefined);
  const shapesLines = flags.lines && (shaping === 'crlf' || shaping === 'no-newline');
  if (shaping && flags.to === undefined && !shapesLines) {
    throw usageFailure(`--${shaping} shapes encoded text, so decode takes it only with --to CODEC`);
  }

  const mode = flags.mode === undefined ? flags.strict && 'strict' : oneOf('mode', flags.mode, MODES);
  const foreign = flags['ignore-garbage'] && 'ignore';
  return { ...dialectOptions(flags), codec, mode, foreign, block: wholeNumber(flags, 'block', 1) };
}
