import type { Measurement } from './results.ts';

export interface Contestant {
  name: string;
  strict: boolean;
  /** Does the work for a while, and gives the nanoseconds that it takes once. */
  time(): Promise<number> | number;
}

function quantile(values: number[], share: number): number {
  const round = share < 0.5 ? Math.floor : Math.ceil;
  return values.toSorted((a, b) => a - b)[round((values.length - 1) * share)] as number;
}

export const rounded = (value: number): number => Number(value.toPrecision(3));

/** Times the contestants in turn, round after round, so that a noisy moment hits all alike. Sextet comes first. */
export async function compete(
  work: string,
  size: number,
  contestants: Contestant[],
  rounds: number,
): Promise<Measurement> {
  const times = contestants.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    for (let turn = 0; turn < contestants.length; turn++) {
      // Alternating the direction keeps anyone from always inheriting the same neighbour's garbage.
      const index = (round + (round % 2 ? contestants.length - turn : turn)) % contestants.length;
      times[index]?.push(await (contestants[index] as Contestant).time());
    }
  }
  const [own = [], ...others] = times;
  const peers = contestants.slice(1).map(({ name, strict }, index) => {
    const ratios = (others[index] as number[]).map((time, round) => time / (own[round] as number));
    const at = (share: number) => rounded(quantile(ratios, share));
    return { peer: name, strict, ratio: at(0.5), low: at(0.25), high: at(0.75) };
  });
  return { work, size, speed: rounded(size / quantile(own, 0.5)), peers };
}
