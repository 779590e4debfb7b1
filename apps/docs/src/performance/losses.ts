import { LOSS_BELOW, peerLabel, range, results, sizeLabel } from './figures.ts';

export interface Loss {
  work: string;
  sizes: string;
  /** The fastest first. A star marks one that accepts invalid input. */
  peers: string;
  runtimes: string;
  /** Sextet's speed as a multiple of the peer's, from the worst case to the best. */
  ratios: string;
}

const unique = <Value>(values: Value[]): Value[] => [...new Set(values)];

/** Every comparison in which another program is clearly faster, gathered by work. */
export function losses(): Loss[] {
  const library = results.runtimes.flatMap(({ name, measurements }) =>
    measurements.map((measurement) => ({ ...measurement, runtime: name })),
  );
  const command = results.command.measurements
    .filter(({ peers }) => peers.some(({ peer }) => peer === 'GNU base64'))
    .map((measurement) => {
      const [, runtime = '', work] = /^(Node \d+) (.*)/.exec(measurement.work) ?? [];
      return { ...measurement, runtime, work: `Command, ${work}` };
    });
  const lost = [...library, ...command].flatMap(({ peers, ...row }) =>
    peers
      .filter(({ peer, ratio }) => ratio < LOSS_BELOW && !peer.startsWith('Sextet'))
      .map((comparison) => ({ ...row, ...comparison })),
  );

  return unique(lost.map(({ work }) => work)).map((work) => {
    const group = lost.filter((one) => one.work === work).sort((a, b) => a.ratio - b.ratio);
    return {
      work,
      sizes: unique(group.map(({ size }) => size))
        .sort((a, b) => a - b)
        .map(sizeLabel)
        .join(', '),
      peers: unique(group.map(({ peer, strict }) => `${peerLabel(peer)}${strict ? '' : '*'}`)).join(', '),
      runtimes: results.runtimes
        .map(({ name }) => name)
        .filter((name) => group.some(({ runtime }) => runtime === name))
        .join(', ')
        .replaceAll(', Node', ','),
      ratios: range(
        group.map(({ ratio }) => ratio),
        '–',
      ),
    };
  });
}
