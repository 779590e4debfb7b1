import { describe, expect, test } from 'vitest';
import { inspect, repair, scan } from '../src/index.ts';
import { chance } from './chance.ts';
import { codesOf, hexOf, KETTLES } from './summary.ts';
import { surrounded } from './surroundings.ts';

const SEED = Number(process.env.SEED ?? 1);
const RUNS = Number(process.env.RUNS ?? 400);

describe.each(['base64', 'base64url', 'hex', 'base32'])('%s with any text around it', (codec) => {
  test('gives its payload or an error, never other bytes', async () => {
    const random = chance(SEED);
    let refused = 0;
    for (let run = 0; run < RUNS; run++) {
      const { input, payload } = surrounded(random, codec);
      const result = await repair(input, { codec });
      if (result.ok) expect(hexOf(result.bytes), input).toBe(hexOf(payload));
      else refused++;
      expect(codesOf(result), input).not.toContain('truncated');

      const reports = [
        await inspect(input, { codec }),
        ...(await scan(input, { codec })).values.map(({ report }) => report),
      ];
      for (const { ok, layers } of reports) {
        if (ok && layers[0]) expect(hexOf(layers[0].bytes), input).toBe(hexOf(payload));
      }
    }
    expect(refused / RUNS).toBeLessThan(0.02);
  });
});

test('where reading fails, only the cause is reported', async () => {
  const input = `Here it is:\n> "${KETTLES.replace('Z3J', 'Z*J').replaceAll('=', '%3D')}",`;
  expect(codesOf(await repair(input))).toEqual(['invalid-character']);
  expect(codesOf(await inspect(input))).toEqual(['invalid-character']);
});
