import type { Units } from '../input/arguments.ts';
import type { Bytes } from '../model/types.ts';
import type { DecodeRules, RadixAlphabet } from '../radix/alphabet.ts';

/** Gives the symbols of the first `length` bytes, with or without padding, or nothing. */
export type FastEncoder<Of> = (bytes: Uint8Array, length: number, alphabet: Of) => string | undefined;

/** Gives the bytes of a valid text, or nothing. */
export type FastDecoder<Of extends RadixAlphabet> = (
  units: Units,
  rules: DecodeRules<Of>,
) => Bytes | undefined;
