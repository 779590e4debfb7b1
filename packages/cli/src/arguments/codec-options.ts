import { type CodecName, type CodecOptions, codecs } from 'sextet';
import { usageFailure } from '../failure.ts';
import type { FlagName, Flags } from './flags.ts';
import { oneOf, refuseTogether, wholeNumber } from './values.ts';

const CODEC_NAMES = Object.keys(codecs) as CodecName[];

export const codecNamed = (word = 'base64') => oneOf('codec', word, CODEC_NAMES);

/** In these, white space is data and no character is foreign. */
export const isEscapeCodec = (name: CodecName) => name === 'percent' || name === 'quoted-printable';

const PADDED: CodecName[] = ['base64', 'base64url', 'base32', 'base32hex', 'crockford'];

/** The codecs to which a flag applies, where that is not all of them. */
const SCOPES = {
  wrap: CODEC_NAMES.filter((name) => !isEscapeCodec(name)),
  'ignore-garbage': CODEC_NAMES.filter((name) => !isEscapeCodec(name)),
  padding: PADDED,
  upper: ['hex'],
  flavor: ['percent'],
  binary: ['quoted-printable'],
  delimiters: ['ascii85'],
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
  return {
    flavor: flavor === undefined ? flavor : oneOf('flavor', flavor, ['component', 'form'] as const),
    delimiters,
  };
}
