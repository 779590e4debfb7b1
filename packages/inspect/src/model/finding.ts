import type { Bytes } from 'sextet';
import type { FindingCode } from './finding-codes.ts';

/**
 * - `error`: the result is incomplete or cannot be trusted.
 * - `repaired`: damage to the encoded text was undone.
 * - `warning`: the reading is a guess, or the payload is faithful but probably not what its author meant.
 * - `note`: worth knowing.
 */
export type Severity = 'error' | 'repaired' | 'warning' | 'note';

/** A stretch of the input: UTF-16 units of a string, bytes of a file. */
export interface Place {
  offset: number;
  length: number;
}

/** A stretch of a text, by its two ends. */
export interface Span {
  start: number;
  end: number;
}

/** Puts `text` in the place of a stretch of the input. */
export interface TextChange extends Place {
  text: string;
}

/** One thing that was repaired, is wrong or is worth knowing. */
export interface Finding {
  code: FindingCode;
  severity: Severity;
  /** A short title, with no position and no full stop: "Undid 3 percent escapes". */
  message: string;
  /** The likely cause and the way out, in whole sentences. */
  hint?: string;
  /**
   * Whose text the finding is in: 0 is the input, and `n` is `layers[n - 1].bytes`. A finding about the
   * innermost payload therefore has `layers.length`.
   */
  layer: number;
  /** Where the first place starts. In layer 0 it indexes the input as given, before any repair. */
  offset?: number;
  length?: number;
  /** How many places there are, where there is more than one. */
  count?: number;
  /** The first 100 of them, where there is more than one. */
  places?: Place[];
  /** Changes to the input that settle this finding, in order and not overlapping. Only in layer 0. */
  edit?: { label: string; changes: TextChange[] };
  /** The payload as it was probably meant. */
  fix?: { label: string; bytes: Bytes };
}

export const isError = ({ severity }: Finding): boolean => severity === 'error';

export const isPastLimit = ({ code }: Finding): boolean => code === 'too-large';
