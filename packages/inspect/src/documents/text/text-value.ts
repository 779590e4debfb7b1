import type { CodecName } from 'sextet';
import type { Declaration } from '../../model/scan.ts';
import type { Span } from '../../repair/bounds/runs.ts';

/**
 * Why a stretch of text is taken for a value.
 * - `declared`: its format or a marker says so.
 * - `content`: it decodes to text, a known file or compressed data.
 * - `shape`: it is long and correctly padded.
 * - `none`: it only looks random, as a hash or a token does.
 */
export type Evidence = 'declared' | 'content' | 'shape' | 'none';

/** An encoded value in a text, not yet read. */
export interface TextValue extends Span {
  evidence: Evidence;
  /** Absent where the value says what it is, as a data URL does. */
  codec?: CodecName;
  declared?: Declaration;
  /** The length of the marker right before it, such as `base64:`. */
  markerLength?: number;
  /** The hash function, where a marker such as `sha512-` names one. */
  digest?: string;
  /** Other bounds that are about as likely, so that the value cannot be trusted. */
  rival?: Span;
}

/** A value that says what it is. */
export const declared = (start: number, end: number): TextValue => ({ start, end, evidence: 'declared' });

/** What a sticky pattern matches at an offset. */
export function matchAt(pattern: RegExp, text: string, at: number): string | undefined {
  pattern.lastIndex = at;
  return pattern.exec(text)?.[0];
}
