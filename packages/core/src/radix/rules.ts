import { ignores, modeOf, option } from '../engine/arguments.ts';
import type { Skipping } from '../engine/symbols.ts';
import type { Base64Options } from '../options.ts';
import type { Alphabet } from './alphabet.ts';

/** The decode options of one call, with every default filled in. */
export interface Rules<Of extends Alphabet = Alphabet> extends Skipping {
  alphabet: Of;
  values: Int8Array;
  /** Undefined where `=` is just a foreign character. */
  padding: Base64Options['padding'];
  /** Whether trailing bits may be set. */
  anyBits: boolean;
}

const paddingOption = (alphabet: Alphabet, options?: Base64Options) =>
  alphabet.padded === undefined ? undefined : option(options, 'padding', [true, false, 'optional', 'any']);

export function writesPadding(alphabet: Alphabet, options?: Base64Options): boolean {
  const padding = paddingOption(alphabet, options);
  return typeof padding === 'boolean' ? padding : !!alphabet.padded;
}

export function rulesOf<Of extends Alphabet>(alphabet: Of, options?: Base64Options): Rules<Of> {
  const mode = modeOf(options);
  const strict = mode === 'strict';
  const lenient = mode === 'lenient';
  const twin =
    alphabet.twin && (option(options, 'alphabet', ['own', 'either']) ?? (lenient ? 'either' : 'own'));
  const fixedPadding = strict || alphabet.padded === undefined;
  return {
    alphabet,
    values: (twin ? twin === 'either' : !strict) ? alphabet.looseValues : alphabet.values,
    whitespace: ignores(options, 'whitespace', !strict),
    foreign: ignores(options, 'foreign', false),
    padding:
      paddingOption(alphabet, options) ?? (fixedPadding ? alphabet.padded : lenient ? 'any' : 'optional'),
    anyBits: ignores(options, 'trailingBits', !strict),
  };
}
