import { beforeAll, describe, expect, test } from 'vitest';
import { chance } from './chance.ts';
import { OUTCOMES, outcomesOf } from './paste-outcomes.ts';
import { pasteFamilies } from './pastes.ts';

// With SEED, the counts are printed. RUNS is the number of pastes in each family.
const SEED = Number(process.env.SEED ?? 1);
const RUNS = Number(process.env.RUNS ?? 600);

/** The least share that must be read correctly, and the greatest that may be wrong with no warning. */
const TARGETS = {
  clean: { repair: 1, scan: 0.98, wrong: 0 },
  carried: { repair: 0.98, scan: 0.9, wrong: 0.002 },
  surrounded: { repair: 0.98, scan: 0.65, wrong: 0.002 },
  damaged: { repair: 0, scan: 0, wrong: 0.005 },
  rows: { repair: 0, scan: 0.98, wrong: 0 },
  plain: { repair: 0, scan: 0, wrong: 0.005 },
};

describe.each(Object.entries(TARGETS))('%s pastes', (family, target) => {
  const results = [];
  const where = (holds) => results.filter(holds);
  const examples = (some) => JSON.stringify(some.slice(0, 5), null, 1);

  beforeAll(async () => {
    const kinds = Object.entries(pasteFamilies(chance(SEED))[family]);
    for (let run = 0; run < RUNS; run++) {
      const [kind, make] = kinds[run % kinds.length];
      const paste = make();
      results.push({ kind, codec: paste.codec, input: paste.input, ...(await outcomesOf(paste)) });
    }
    for (const call of process.env.SEED ? ['repair', 'scan'] : []) {
      const counts = OUTCOMES.map((name) => `${where((result) => result[call] === name).length} ${name}`);
      console.log(`${family}, ${call}: ${counts.join('; ')}`);
    }
  }, 600_000);

  test.each(['repair', 'inspect', 'scan'])('%s is hardly ever wrong without a warning', (call) => {
    const wrong = where((result) => result[call] === 'wrong');
    expect(wrong.length / RUNS, examples(wrong)).toBeLessThanOrEqual(target.wrong);
  });

  test.each(['repair', 'scan'].filter((call) => target[call] > 0))('%s reads enough of them', (call) => {
    const missed = where((result) => !result[call].startsWith('right'));
    expect(1 - missed.length / RUNS, examples(missed)).toBeGreaterThanOrEqual(target[call]);
  });

  test('inspect agrees with repair, and scan lists nothing else', () => {
    const isRight = (outcome) => outcome.startsWith('right');
    const apart = where(
      ({ repair, inspect, scan }) => inspect !== repair || (isRight(repair) && scan === 'wrong'),
    );
    expect(apart.length / RUNS, examples(apart)).toBeLessThanOrEqual(target.wrong);
  });
});
