import saved from '@sextet/bench/results.json';

export const results = saved;

export type Measurement = (typeof saved.runtimes)[number]['measurements'][number];
export type Comparison = Measurement['peers'][number];

export const sizeLabel = (bytes: number): string =>
  bytes < 2 ** 10 ? `${bytes} B` : bytes < 2 ** 20 ? `${bytes / 2 ** 10} KiB` : `${bytes / 2 ** 20} MiB`;

/** Two significant digits are all that a noisy measurement can bear. */
export const short = (value: number): string => (value >= 10 ? value.toFixed(0) : value.toPrecision(2));

export const spread = ({ low, high }: Comparison): string => `${short(low)}–${short(high)}`;

/** The peer to beat: the fastest that checks its input, or else the fastest. */
export function rivalOf({ peers }: Measurement): Comparison {
  const strict = peers.filter((peer) => peer.strict);
  return (strict.length ? strict : peers).reduce((best, peer) => (peer.ratio < best.ratio ? peer : best));
}

export function measurementOf(runtime: string, work: string, size: number): Measurement {
  const found = saved.runtimes
    .find(({ name }) => name === runtime)
    ?.measurements.find((measurement) => measurement.work === work && measurement.size === size);
  if (!found) throw new Error(`The benchmark has no "${work}" of ${size} bytes on ${runtime}.`);
  return found;
}
