import type { Skipping } from '../engine/symbol-table.ts';
import { ignores, modeOf, option } from '../input/arguments.ts';
import type { Base64Options } from '../model/options.ts';
import type { RadixAlphabet } from './alphabet.ts';

/** The decode options of one call, with every default filled in. */
export interface DecodeRules<Of extends RadixAlphabet = RadixAlphabet> extends Skipping {
  alphabet: Of;
  values: Int8Array;
  /** Undefined where `=` is just a foreign character. */
  padding: Base64Options['padding'];
  /** Whether trailing bits may be set. */
  ignoresTrailingBits: boolean;
}

const paddingOption = (alphabet: RadixAlphabet, options?: Base64Options) =>
  alphabet.padded === undefined ? undefined : option(options, 'padding', [true, false, 'optional', 'any']);

export function writesPadding(alphabet: RadixAlphabet, options?: Base64Options): boolean {
  const padding = paddingOption(alphabet, options);
  return typeof padding === 'boolean' ? padding : !!alphabet.padded;
}

export function rulesOf<Of extends RadixAlphabet>(alphabet: Of, options?: Base64Options): DecodeRules<Of> {
  const mode = modeOf(options);
  const strict = mode === 'strict';
  const lenient = mode === 'lenient';
  const twin =
    alphabet.otherSymbols && (option(options, 'alphabet', ['own', 'either']) ?? (lenient ? 'either' : 'own'));
  const fixedPadding = strict || alphabet.padded === undefined;
  return {
    alphabet,
    values: (twin ? twin === 'either' : !strict) ? alphabet.looseValues : alphabet.values,
    whitespace: ignores(options, 'whitespace', !strict),
    foreign: ignores(options, 'foreign', false),
    padding:
      paddingOption(alphabet, options) ?? (fixedPadding ? alphabet.padded : lenient ? 'any' : 'optional'),
    ignoresTrailingBits: ignores(options, 'trailingBits', !strict),
  };
}
