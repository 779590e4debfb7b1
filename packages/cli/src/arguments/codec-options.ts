import { type CodecName, type CodecOptions, codecNames, type OptionName, takesOption } from 'sextet';
import { usageFailure } from '../model/failure.ts';
import { FLAVORS, type FlagName, type Flags } from './flags.ts';
import { oneOf, refuseTogether, wholeNumber } from './values.ts';

export const codecNamed = (word = 'base64'): CodecName =>
  word.toLowerCase() === 'base16' ? 'hex' : oneOf('codec', word, codecNames);

const taking = (option: OptionName) => codecNames.filter((name) => takesOption(name, option));

/** The codecs to which a flag applies, where that is not all of them. */
const SCOPES = {
  wrap: taking('wrap'),
  'ignore-garbage': taking('foreign'),
  padding: taking('padding'),
  upper: taking('case'),
  flavor: taking('flavor'),
  binary: taking('binary'),
  delimiters: taking('delimiters'),
  'data-url': ['base64', 'percent'],
  block: ['base64', 'base64url'],
} satisfies Partial<Record<FlagName, CodecName[]>>;

/** A flag that would do nothing is refused: whoever gave it expects something else. */
export function checkScope(flags: Flags, names: (keyof typeof SCOPES)[], ...chosen: CodecName[]): void {
  for (const name of names) {
    const scope: CodecName[] = SCOPES[name];
    const idle = flags[name] === undefined || (name === 'wrap' && flags.wrap === '0');
    if (idle || chosen.some((codec) => scope.includes(codec))) continue;
    throw usageFailure(
      `--${name} does not apply to ${chosen.join(' or ')}`,
      `It is for ${scope.join(', ')}.`,
    );
  }
}

export const lineEnding = (flags: Flags) => (flags.crlf ? '\r\n' : '\n');

export function layoutOptions(flags: Flags): CodecOptions {
  refuseTogether(flags, 'padding', ['no-padding']);
  return {
    wrap: wholeNumber(flags, 'wrap', 0),
    separator: lineEnding(flags),
    padding: flags['no-padding'] ? false : flags.padding,
  };
}

/** The options that mean the same in both directions. */
export function dialectOptions({ flavor, delimiters }: Flags): CodecOptions {
  return { flavor: flavor === undefined ? flavor : oneOf('flavor', flavor, FLAVORS), delimiters };
}
