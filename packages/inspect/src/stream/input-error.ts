import { CodecError } from 'sextet';
import type { Finding } from '../model/finding.ts';
import { FINDING_CODES } from '../model/finding-codes.ts';
import { relocate } from '../text/file-text.ts';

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

export const moved = (finding: Finding, offsetOf: (offset: number) => number): Finding =>
  finding.layer === 0 ? relocate(finding, { offsetOf }, 0) : finding;

/** An error about a part of the input, as an `InputError` about the whole. Other errors stay as they are. */
export function movedError(error: unknown, offsetOf: (offset: number) => number): unknown {
  if (error instanceof CodecError) return new InputError(moved(findingOf(error), offsetOf));
  return error instanceof InputError ? new InputError(moved(error.finding, offsetOf)) : error;
}
