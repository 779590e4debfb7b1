import type { Units } from '../input/arguments.ts';
import type { Bytes } from '../model/types.ts';
import type { RadixAlphabet } from '../radix/alphabet.ts';
import type { DecodeRules } from '../radix/rules.ts';

/** Gives the symbols of `bytes`, with any amount of the right padding, or nothing. */
export type FastEncoder<Of> = (bytes: Uint8Array, alphabet: Of) => string | undefined;

/** Gives the bytes of a valid text, or nothing. */
export type FastDecoder<Of extends RadixAlphabet> = (
  units: Units,
  rules: DecodeRules<Of>,
) => Bytes | undefined;
