import type { Vector } from '@sextet/examples';
import { hex } from 'sextet';
import { convert } from '../workbench/convert/convert.ts';
import type { Seed } from '../workbench/state/session.ts';
import { checkedVector } from './example.ts';
import { type Start, seedFor } from './seed.ts';

async function shows(seed: Seed, { result, fault }: Vector): Promise<boolean> {
  const { ok, text, bytes, findings } = await convert(seed);
  if (fault) return findings.some(({ code }) => code === fault.code);
  return (
    ok && (typeof result === 'string' ? text === result : 'hex' in result && hex.encode(bytes) === result.hex)
  );
}

/** As {@link seedFor}, but throws if the playground would not show what a vector promises. */
export async function checkedSeed(start: Start): Promise<Seed> {
  const seed = seedFor(start);
  if (!('vector' in start)) return seed;
  const vector = checkedVector(start.vector);
  // Left to choose, the playground would find another charset, and show no error.
  if (vector.fault?.stage === 'text') seed.settings = { ...seed.settings, charset: 'utf-8' };
  if (!(await shows(seed, vector))) {
    throw new Error(`The playground does not give the result of vector "${start.vector}".`);
  }
  return seed;
}
