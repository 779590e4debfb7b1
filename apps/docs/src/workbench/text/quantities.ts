export const number = (value: number): string => value.toLocaleString('en');

/** "1 line", "2,048 bytes". */
export const count = (value: number, unit: string): string =>
  `${number(value)} ${unit}${value === 1 ? '' : 's'}`;

/** Exact while the digits are easy to take in, and rounded after that. */
export function byteSize(bytes: number): string {
  if (bytes < 1e6) return count(bytes, 'byte');
  return bytes < 1e9 ? `${(bytes / 1e6).toFixed(1)} MB` : `${(bytes / 1e9).toFixed(2)} GB`;
}

export function growth(before: number, after: number): string {
  const percent = Math.round((after / before - 1) * 100);
  return `${percent < 0 ? '−' : '+'}${number(Math.abs(percent))}%`;
}

export function duration(milliseconds: number): string {
  if (milliseconds < 1) return '<1 ms';
  return milliseconds < 1000 ? `${Math.round(milliseconds)} ms` : `${(milliseconds / 1000).toFixed(1)} s`;
}

const SECONDS_IN = [
  ['year', 365.25 * 86_400],
  ['month', 30.44 * 86_400],
  ['day', 86_400],
  ['hour', 3600],
] as const;
const MINUTE = ['minute', 60] as const;

/** "1 day" would hide up to 23 hours, so a unit is used from two of it. */
const unitFor = (seconds: number) => SECONDS_IN.find(([, length]) => seconds >= 2 * length) ?? MINUTE;

/** "2 years ago", "in 3 hours". */
export function relativeTime(date: Date, now = Date.now()): string {
  const seconds = Math.abs(date.getTime() - now) / 1000;
  const [unit, length] = unitFor(seconds);
  const amount = seconds < length ? 'less than a minute' : count(Math.floor(seconds / length), unit);
  return date.getTime() > now ? `in ${amount}` : `${amount} ago`;
}

/** The moment at which `relativeTime` next gives other words. */
export function nextRelativeTime(date: Date, now = Date.now()): number {
  const distance = Math.abs(date.getTime() - now);
  const step = unitFor(distance / 1000)[1] * 1000;
  return now + 1 + (date.getTime() > now ? distance % step : step - (distance % step));
}

export const earliest = (moments: (number | undefined)[]): number | undefined =>
  moments.reduce(
    (first, moment) => (moment === undefined ? first : Math.min(first ?? moment, moment)),
    undefined,
  );

/** "2026-01-01 00:00:00 UTC": the same for every reader, in any time zone. */
export function readableDate(date: Date): string {
  if (Number.isNaN(date.getTime())) return 'not a date';
  return date
    .toISOString()
    .replace('T', ' ')
    .replace(/\.\d+Z/, ' UTC');
}
