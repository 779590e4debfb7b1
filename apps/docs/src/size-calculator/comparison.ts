import { type CodecOptions, compareSizes, type EncodedSize } from 'sextet';
import type { SizeMeasurement } from './measure.ts';

export interface SizeComparison {
  byteCount: number;
  /** The size of the content itself after gzip. */
  gzipped?: number;
  rows: (EncodedSize & { gzipped?: number })[];
}

/** The sizes that arithmetic gives, with each worst case replaced by the real figure once it is measured. */
export function compare(
  byteCount: number,
  options: CodecOptions,
  measurements: SizeMeasurement[] = [],
): SizeComparison {
  const measured = (subject: string) => measurements.find((measurement) => measurement.subject === subject);
  const rows = compareSizes(byteCount, options).map((size) => {
    const real = measured(size.codec);
    if (!real) return size;
    const { length, lineBreaks, gzipped } = real;
    return {
      ...size,
      length,
      lineBreaks,
      gzipped,
      exact: true,
      overhead: byteCount && length / byteCount - 1,
    };
  });
  return { byteCount, gzipped: measured('raw')?.gzipped, rows };
}
