import saved from '@sextet/bench/results.json';

export const results = saved;

export type Measurement = (typeof saved.runtimes)[number]['measurements'][number];
export type Comparison = Measurement['peers'][number];

export const sizeLabel = (bytes: number): string =>
  bytes >= 1e8
    ? `${bytes / 1e6} MB`
    : bytes < 2 ** 10
      ? `${bytes} B`
      : bytes < 2 ** 20
        ? `${bytes / 2 ** 10} KiB`
        : `${bytes / 2 ** 20} MiB`;

/** Two significant digits are as exact as these measurements get. */
export const short = (value: number): string =>
  value >= 9.95 ? Number(value.toPrecision(2)).toLocaleString('en') : value.toPrecision(2);

export const spread = ({ low, high }: Comparison): string => `${short(low)}–${short(high)}`;

/** The peer to beat: the fastest that checks its input, or else Buffer, which is built in. */
export function rivalOf({ peers }: Measurement): Comparison {
  const strict = peers.filter((peer) => peer.strict);
  return (strict.length ? strict : peers.filter(({ peer }) => peer === 'Buffer')).reduce((best, peer) =>
    peer.ratio < best.ratio ? peer : best,
  );
}

export function measurementOf(runtime: string, work: string, size: number): Measurement {
  const found = saved.runtimes
    .find(({ name }) => name === runtime)
    ?.measurements.find((measurement) => measurement.work === work && measurement.size === size);
  if (!found) throw new Error(`The benchmark has no "${work}" of ${size} bytes on ${runtime}.`);
  return found;
}

/** Sextet beside one named peer. */
export function comparisonOf(runtime: string, work: string, size: number, peer: string): Comparison {
  const found = measurementOf(runtime, work, size).peers.find((one) => one.peer === peer);
  if (!found) throw new Error(`The benchmark has no ${peer} for "${work}" on ${runtime}.`);
  return found;
}

/** Closer to 1 than this is within the noise. */
export const LOSS_BELOW = 0.9;

/** The benchmark's short name for a peer, as a reader would say it. */
export const peerLabel = (peer: string): string => (peer === 'Uint8Array' ? 'native methods' : peer);

/** The lowest and highest of some figures, or just one where they read the same. */
export function range(values: number[], joiner = ' to '): string {
  return [...new Set([short(Math.min(...values)), short(Math.max(...values))])].join(joiner);
}
