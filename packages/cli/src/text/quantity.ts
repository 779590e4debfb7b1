/** `1234567` as `1,234,567`, without the start-up cost of `Intl`. */
export const grouped = (count: number) => String(count).replace(/\B(?=(\d{3})+$)/g, ',');

export const byteCount = (count: number) => `${grouped(count)} ${count === 1 ? 'byte' : 'bytes'}`;

export function readableSize(count: number): string {
  const power = Math.min(4, Math.floor(Math.log10(Math.max(1, count)) / 3));
  return power === 0 ? byteCount(count) : `${(count / 1000 ** power).toFixed(1)} ${' kMGT'[power]}B`;
}
