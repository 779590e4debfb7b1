import type { Codec, CodecName, CodecOptions } from 'sextet';
import { usageFailure } from '../failure.ts';
import type { FlagName, Flags } from './flags.ts';
import { oneOf, refuseTogether, wholeNumber } from './values.ts';

/** Loaded one by one, so that a run pays only for the codec it uses. */
const CODECS = {
  base64: () => import('sextet/base64'),
  base64url: () => import('sextet/base64url'),
  base32: () => import('sextet/base32'),
  base32hex: () => import('sextet/base32hex'),
  crockford: () => import('sextet/crockford'),
  hex: () => import('sextet/hex'),
  base58: () => import('sextet/base58'),
  ascii85: () => import('sextet/ascii85'),
  z85: () => import('sextet/z85'),
  percent: () => import('sextet/percent'),
  'quoted-printable': () => import('sextet/quoted-printable'),
};

export const CODEC_NAMES = Object.keys(CODECS) as CodecName[];

export const codecNamed = (word = 'base64') => oneOf('codec', word, CODEC_NAMES);

export const loadCodec = (name: CodecName): Promise<Codec> => CODECS[name]();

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
export function checkScope(flags: Flags, names: (keyof typeof SCOPES)[], ...codecs: CodecName[]): void {
  for (const name of names) {
    const scope: CodecName[] = SCOPES[name];
    const idle = flags[name] === undefined || (name === 'wrap' && flags.wrap === '0');
    if (idle || codecs.some((codec) => scope.includes(codec))) continue;
    throw usageFailure(
      `--${name} does not apply to ${codecs.join(' or ')}`,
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
