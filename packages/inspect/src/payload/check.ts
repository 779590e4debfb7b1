import type { Bytes } from 'sextet';
import type { Finding } from '../model/finding.ts';
import type { Format } from '../model/report.ts';

/** The payload read as text. */
export interface PayloadText {
  text: string;
  charset: string;
  /** Whether the caller or the format named the charset, so that it needs no warning. */
  named: boolean;
  finding?: Finding;
}

/** The innermost payload, as the checks see it. */
export interface CheckedPayload extends Partial<PayloadText> {
  bytes: Bytes;
  /** The layer that it came out of, if any. */
  from?: Format;
  /** Whether an error stopped the decoding, so that the payload's end means nothing. */
  partial: boolean;
}

/** A warning without the fields that all share. Its places index the payload's text. */
type PayloadWarning = Omit<Finding, 'severity' | 'layer'>;

/** Looks for one kind of problem inside the payload. */
export type PayloadCheck = (payload: CheckedPayload) => PayloadWarning | undefined;
