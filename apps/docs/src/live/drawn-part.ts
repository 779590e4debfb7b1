import { utf8 } from 'sextet';

/** Which of `total` items a figure draws: from `start` up to, but without, `end`. */
export interface DrawnPart {
  start: number;
  end: number;
  total: number;
}

/** At most `size` items, with `focus` near their middle. The part starts at a multiple of `step`. */
export function partAround(total: number, focus: number, size: number, step = 1): DrawnPart {
  const wanted = Math.min(focus - size / 2, total - size);
  const start = Math.max(0, Math.ceil(wanted / step) * step);
  return { start, end: Math.min(total, start + size), total };
}

export const isWhole = ({ start, end, total }: DrawnPart): boolean => end - start === total;

/** The text that ends within some bytes. A character that the cut splits is not shown as damaged. */
export function textOfPart(bytes: Uint8Array, start: number, end: number): string {
  const decoder = utf8.decoder({ errors: 'replace' });
  decoder.push(bytes.subarray(0, start));
  const text = decoder.push(bytes.subarray(start, end));
  return `${start > 0 ? '…' : ''}${text}${end < bytes.length ? '…' : decoder.end()}`;
}
