import { CodecError } from 'sextet';
import type { Finding, Place } from '../model/finding.ts';
import { FINDING_CODES } from '../model/finding-codes.ts';

/** Ends a stream at an error in its input. The bytes that came before it must not be used as a result. */
export class InputError extends Error {
  override readonly name = 'InputError';
  /** The error, with its place in the input. */
  readonly finding: Finding;

  constructor(finding: Omit<Finding, 'severity' | 'layer'>) {
    super(`${finding.message}${finding.offset === undefined ? '' : ` at offset ${finding.offset}`}.`);
    this.finding = { ...finding, severity: 'error', layer: 0 };
  }
}

export function findingOf({ code, reason, hint, offset, length }: CodecError): Finding {
  const known = FINDING_CODES.find((candidate) => candidate === code) ?? 'malformed';
  return { code: known, severity: 'error', message: reason, hint, layer: 0, offset, length };
}

/** A finding about a part of the input, as one about the whole. Its edit is dropped: a stream cannot be edited. */
export function moved({ edit: _, ...finding }: Finding, offsetOf: (offset: number) => number): Finding {
  const { layer, offset, length = 0, places } = finding;
  if (layer > 0 || offset === undefined) return finding;
  const move = (place: Place) => {
    const start = offsetOf(place.offset);
    return { offset: start, length: offsetOf(place.offset + place.length) - start };
  };
  return { ...finding, ...move({ offset, length }), ...(places && { places: places.map(move) }) };
}

/** An error about a part of the input, as an `InputError` about the whole. Other errors stay as they are. */
export function movedError(error: unknown, offsetOf: (offset: number) => number): unknown {
  if (error instanceof CodecError) return new InputError(moved(findingOf(error), offsetOf));
  return error instanceof InputError ? new InputError(moved(error.finding, offsetOf)) : error;
}
