import { ignores, modeOf, oneOf } from '../input/arguments.ts';
import type { Base64Options } from '../model/options.ts';
import type { DecodeRules, RadixAlphabet } from './alphabet.ts';

const PADDINGS = [true, false, 'optional', 'any'] as const;

const paddingOption = (alphabet: RadixAlphabet, options?: Base64Options) =>
  alphabet.padded === undefined ? undefined : oneOf('padding', options?.padding, PADDINGS);

export function writesPadding(alphabet: RadixAlphabet, options?: Base64Options): boolean {
  const padding = paddingOption(alphabet, options);
  return typeof padding === 'boolean' ? padding : !!alphabet.padded;
}

function readRules<Of extends RadixAlphabet>(alphabet: Of, options?: Base64Options): DecodeRules<Of> {
  const mode = modeOf(options);
  const strict = mode === 'strict';
  const lenient = mode === 'lenient';
  const loose = alphabet.otherSymbols
    ? (oneOf('alphabet', options?.alphabet, ['own', 'either']) ?? (lenient && 'either')) === 'either'
    : !strict;
  const fixedPadding = strict || alphabet.padded === undefined;
  return {
    alphabet,
    values: loose ? alphabet.looseValues : alphabet.values,
    whitespace: ignores('whitespace', options?.whitespace, !strict),
    foreign: ignores('foreign', options?.foreign, false),
    padding:
      paddingOption(alphabet, options) ?? (fixedPadding ? alphabet.padded : lenient ? 'any' : 'optional'),
    ignoresTrailingBits: ignores('trailingBits', options?.trailingBits, !strict),
  };
}

export function rulesOf<Of extends RadixAlphabet>(alphabet: Of, options?: Base64Options): DecodeRules<Of> {
  if (options !== undefined) return readRules(alphabet, options);
  alphabet.defaults ??= readRules(alphabet);
  return alphabet.defaults;
}
