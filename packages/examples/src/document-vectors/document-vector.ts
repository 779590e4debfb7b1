import type { Value } from '../vector.ts';

/** A document, and what `scan`, `reveal` and `replace` of `@sextet/inspect` make of it. */
export interface DocumentVector {
  /** `format/case`, such as `kubernetes/secret`. */
  name: string;
  /** The kind that `scan` reports. */
  kind: string;
  input: string;
  /** Every value, in reading order. */
  values: { path: string; payload: Value }[];
  /** What `reveal` gives. */
  revealed?: string;
  /** One call of `replace`, and the document that it gives. */
  edit?: { path: string; payload: string; result: string };
  /** A sentence on what the vector shows. */
  shows: string;
  /** The specification or independent tool that the outcome comes from. */
  source: string;
}
