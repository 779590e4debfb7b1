import { type Report, whyNotWritable } from '@sextet/inspect';
import { NOT_TEXT } from '../results/labels.ts';

/** Why the payload cannot be edited as text, if it cannot. */
export function whyReadOnly(report: Report): string | undefined {
  return whyNotWritable(report) ?? (report.text === undefined ? NOT_TEXT : undefined);
}
