import type { Input } from '../model/report.ts';
import type { Found, Scan, ScanOptions } from '../model/scan.ts';
import { findValues, type LocatedValue, type LocatedValues } from './find-values.ts';

/**
 * Finds and decodes every encoded value in a document: a Kubernetes Secret, an API response, a `.env` file, a mail,
 * a log or any other text. A broken value is listed too, with a report that is not `ok`.
 *
 * @throws {TypeError | RangeError} Only for a wrong argument or option, or the signal's reason once aborted.
 * @example
 * (await scan('{"user": "pat", "note": "aGVsbG8gd29ybGQ="}')).values[0]?.path // => 'note'
 */
export async function scan(input: Input, options: ScanOptions = {}): Promise<Scan> {
  return scanOf(await findValues(input, options));
}

export function scanOf({ kind, title, values, findings, unencoded }: LocatedValues): Scan {
  return { kind, title, values: values.flatMap(withInner), findings, ...(unencoded && { unencoded }) };
}

/** A value, and then all those inside it. */
const withInner = ({ found, inner }: LocatedValue): Found[] => [found, ...inner.flatMap(withInner)];
