import { takesOption } from 'sextet';
import { usageFailure } from '../model/failure.ts';
import { codecNamed } from './codec-options.ts';
import { type Arguments, flagEntries, flagsOf, NO_COMMAND } from './flags.ts';
import { flagsFrom, type Operand, type TypedOption } from './options.ts';
import { wholeNumber } from './values.ts';

const GNU_WIDTH = '76';
const GNU_LONG_OPTIONS = ['decode', 'ignore-garbage', 'wrap'];

/** GNU tools take any start of a long option that is not ambiguous, such as `--dec`. */
export function expandAbbreviation(argument: string): string {
  const [, start, rest = ''] = /^--([a-z-]+)(=.*)?$/s.exec(argument) ?? [];
  if (!start || flagEntries.some(([name]) => name === start)) return argument;
  const name = GNU_LONG_OPTIONS.find((option) => option.startsWith(start));
  return name ? `--${name}${rest}` : argument;
}

/** Turns the arguments of GNU's or macOS's `base64` into those of `encode` or `decode`. */
export function fromBase64Style(options: TypedOption[], file: Operand | undefined) {
  const command = options.some(({ name }) => name === 'decode') ? 'decode' : 'encode';
  const { decode: _, break: width, input, ...flags } = flagsFrom(options, command, flagsOf(NO_COMMAND));
  if (input !== undefined && file) throw usageFailure(`Both --input and the file "${file.value}" are given`);
  const settings: Arguments = {
    ...flags,
    wrap: flags.wrap ?? width,
    operand: input ?? file?.value,
    standsIn: true,
  };
  const wrap = wholeNumber(settings, 'wrap', 0);

  if (command === 'decode') {
    if (settings.to === undefined) settings.wrap = undefined;
    // On macOS, -i names the input file.
    const isMacStyle = options.some(({ rawName }) => rawName === '-D');
    if (isMacStyle && options.some(({ rawName, index }) => rawName === '-i' && index + 1 === file?.index))
      settings['ignore-garbage'] = undefined;
    return { command, settings } as const;
  }

  const canWrap = takesOption(codecNamed(flags.codec), 'wrap') && !flags.lines && !flags['data-url'];
  if (canWrap) settings.wrap ??= GNU_WIDTH;
  // GNU ends an unbroken line with no newline. macOS, whose -b it is, writes one.
  if (wrap === 0 && flags.wrap !== undefined && !flags.lines) settings['no-newline'] = true;
  if (wrap === 0) settings.wrap = '0';
  return { command, settings } as const;
}
